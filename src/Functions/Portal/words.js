// What the page says, as [Japanese, English]. Fields are named by the schema, and checks by the catalogue.

const words = {
  otherLanguage: ['English', '日本語'],
  design: ['設計', 'Design'],
  jobs: ['過去の照査', 'Earlier checks'],
  inventory: ['台帳', 'Inventory'],
  key: ['関数キー（未入力、または正しくありません）', 'Function key (it is missing or wrong)'],
  open: ['開く', 'Open'],
  close: ['閉じる', 'Close'],
  unreachable: ['サービスに接続できません', 'The service cannot be reached'],
  example: ['例題から始める', 'Start from an example'],
  openFile: ['JSON ファイルを開く', 'Open a JSON file'],
  discard: ['保存していない変更を破棄しますか。', 'Discard the changes that you have not saved?'],
  save: ['JSON を保存', 'Save as JSON'],
  submit: ['照査して計算書を作成', 'Submit for a report'],
  loadCase: ['荷重ケース', 'Load case'],
  reversed: ['{0}（反転）', '{0} (reversed)'],
  zones: ['移動できる範囲', 'Where holes may go'],
  zonesHelp: [
    '円は許容半径、塗りは選択中のアンカーが合格する範囲です。各範囲は、他のアンカーがこの位置にあるときに限り有効です。',
    'Circles are the safe radii, and the shading is where the chosen anchor passes. Each zone holds only with the other anchors in place.'],
  safeRadius: ['許容半径 (mm)', 'Safe radius (mm)'],
  limitedBy: ['決定要因', 'Limited by'],
  layout: ['プレート端・立板・他の孔との干渉', 'Fouls a side, a plate or another hole'],
  sizing: ['合格する寸法', 'Sizes that pass'],
  noSize: ['合格する寸法はありません。{0}', 'No size passes. {0}'],
  embedment: ['定着長 (mm)', 'Embedment (mm)'],
  apply: ['適用', 'Use'],
  working: ['計算中…', 'Working…'],
  drawingHelp: [
    '正面図。アンカーはドラッグ、または矢印キーで 1 mm（Shift で 10 mm）動かせます。数値は軸力 (kN)、短い線はせん断力、破線は中立軸、灰色は圧縮域。',
    'From in front. Drag an anchor, or move it 1 mm with the arrow keys (10 with Shift). Figures are axial forces in kN, short lines the shears, dashes the neutral axis, and grey the compressed zone.'],
  anchor: ['アンカー', 'Anchor'],
  paste: ['Excel からアンカー位置を貼り付け', 'Paste anchors from Excel'],
  pasteHere: ['セルを貼り付け（mm）', 'Paste the cells, in mm'],
  columns: ['列の並び', 'Columns'],
  replaceAnchors: ['アンカーを置き換える', 'Replace the anchors'],
  nothingPasted: ['行がありません。', 'There are no rows.'],
  wrongColumns: ['{0} 行目：{1} 列ありますが、選んだ並びは {2} 列です。', 'Row {0} has {1} columns, and the chosen order has {2}.'],
  notNumber: ['{0} 行目 {1} 列目：「{2}」は mm の数値ではありません。', 'Row {0}, column {1}: "{2}" is not a number in mm.'],
  usual: ['（既定）', '(default)'],
  add: ['追加', 'Add'],
  remove: ['削除', 'Remove'],
  name: ['名前', 'Name'],
  value: ['値', 'Value'],
  form: ['指定方法', 'Given as'],
  number: ['数値', 'A number'],
  string: ['キーワード', 'A word'],
  object: ['項目ごと', 'One by one'],
  array: ['一覧', 'A list'],
  verdict: ['判定', 'Verdict'],
  noVerdict: ['判定なし', 'No verdict'],
  any: ['すべて', 'Any'],
  pass: ['✓ 合格', '✓ Pass'],
  fail: ['✕ 不合格', '✕ Fail'],
  notChecked: ['– 未照査', '– Not checked'],
  refused: ['! 入力誤り', '! Refused'],
  error: ['! エラー', '! Error'],
  total: ['件数', 'Total'],
  handOnly: ['手計算の照査だけの判定です。FEM 解析は送信すると実行され、不合格になることがあります。', 'Hand checks only. The solid analyses run when you submit, and may fail it.'],
  caveats: ['警告 {0} 件、未照査 {1} 項目、基準値の変更 {2} 件', 'Warnings: {0}. Not checked: {1}. Rules overridden: {2}.'],
  check: ['照査', 'Check'],
  item: ['位置', 'At'],
  demand: ['照査値 / 制限値', 'Demand / limit'],
  ratio: ['比', 'Ratio'],
  warnings: ['警告', 'Warnings'],
  omissions: ['照査していない項目', 'What was not checked'],
  assumptions: ['仮定', 'Assumptions'],
  values: ['計算値', 'Values'],
  Running: ['実行中', 'Running'],
  Succeeded: ['完了', 'Finished'],
  Failed: ['完了できず', 'Could not finish'],
  Canceled: ['取消し', 'Canceled'],
  cancel: ['取り消す', 'Cancel'],
  asSubmitted: ['送信時の設計の結果です。その後の編集は含みません。', 'This is the design as it was submitted, without any later edit.'],
  edit: ['編集画面で開く', 'Open in the editor'],
  facilityId: ['施設 ID', 'Facility id'],
  find: ['検索', 'Find'],
  nothingFound: ['該当する照査はありません。', 'No check matches.'],
  more: ['続きを表示', 'Show more'],
  date: ['日時', 'When'],
  title: ['件名', 'Title'],
  dropInventory: ['台帳（xlsx、CSV、TSV、JSON Lines）をここにドロップ、または選択', 'Drop an inventory here (xlsx, CSV, TSV or JSON Lines), or choose one'],
  worst: ['厳しい順に {0} 件（全 {1} 件）', 'The worst {0} of {1}'],
  line: ['行', 'Line'],
};

/** Words of the input format. One that is not here, such as a steel's grade, is shown as it is. */
const choices = {
  seatExtension: ['縁端拡幅', 'Seat extension'], jacking: ['ジャッキアップ', 'Jacking'], restrainer: ['落橋防止構造', 'Restrainer'], damper: ['ダンパー', 'Damper'],
  shearKey: ['水平力分担構造', 'Shear key'], lateralRestraint: ['横変位拘束構造', 'Lateral restraint'], normal: ['常時', 'Normal'], seismic: ['地震時', 'Seismic'],
  contact: ['接触モデル', 'Contact'], anchorGroup: ['アンカー群（簡便法）', 'Anchor group (shortcut)'], uncoupled: ['手計算法（簡便法）', 'Uncoupled (shortcut)'],
  none: ['なし', 'None'], insert: ['インサート', 'Insert'], resin: ['樹脂', 'Resin'], fillet: ['すみ肉', 'Fillet'], fullPenetration: ['完全溶込み', 'Full penetration'],
  coarse: ['粗い', 'Coarse'], standard: ['標準', 'Standard'], fine: ['細かい', 'Fine'], ja: ['日本語', '日本語'], en: ['English', 'English'],
  washer: ['座金', 'Washer'], unevenBearing: ['片利き', 'Uneven bearing'], panel: ['補剛板パネル', 'Panel'], relocation: ['削孔位置の許容範囲', 'Relocation'], sizing: ['寸法の候補', 'Sizing'],
  curves: ['荷重変位曲線', 'Curves'], solid: ['ソリッド', 'Solid'], column: ['縦一列', 'Column'], row: ['横一列', 'Row'], even: ['均等', 'Even'], worst: ['最も不利', 'Worst'],
  pile: ['杭方式', 'Pile'], double: ['複鉄筋方式', 'Double'], single: ['単鉄筋方式', 'Single'],
  quickRepair: ['容易に補修できる', 'Easily repaired'], longRepair: ['補修に長期間を要する', 'Long repair'], characteristic: ['特性値', 'Characteristic'], design: ['設計値', 'Design'],
};

let checks = {};

export let language = localStorage.getItem('language') ?? (navigator.language.startsWith('ja') ? 'ja' : 'en');

export function switchLanguage() {
  language = language === 'ja' ? 'en' : 'ja';
  localStorage.setItem('language', language);
}

export const nameChecks = names => { checks = names; };

const lookUp = (pairs, name) => Object.hasOwn(pairs, name) ? pairs[name][language === 'ja' ? 0 : 1] : undefined;

export const say = (name, ...parts) => lookUp(words, name).replace(/\{(\d)\}/g, (_, index) => parts[index]);

export const choiceName = word => lookUp(choices, word) ?? word;

export const checkName = (id, kind) => lookUp(checks, `${kind}/${id}`) ?? lookUp(checks, id) ?? id ?? '';

export const titleOf = schema => (language === 'ja' ? schema['x-title-ja'] : schema.title) ?? '';
