// Numbers and rows as people type and paste them.
import { say } from './words.js';

const plain = text => text.normalize('NFKC').replace(/[−‐]/g, '-').trim();

/** Undefined unless it is surely a number: "1,5" and "12 cm" are not. */
export function toNumber(text) {
  const digits = plain(text);
  return /^[+-]?((\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?|\.\d+)(e[+-]?\d{1,2})?$/i.test(digits) ? Number(digits.replaceAll(',', '')) : undefined;
}

const isHeading = (cell, axis) => new RegExp(`^(位置)?\\s*${axis}\\s*(座標)?\\s*([([]mm[)\\]])?$`, 'i').test(plain(cell));

/** Anchors from cells copied out of a spreadsheet. Throws an error that names the row if any is in doubt. */
export function toAnchors(text, columns) {
  const rows = text.split(/\r\n?|\n/).map((line, index) => ({ number: index + 1, cells: line.split(text.includes('\t') ? '\t' : /[,，]/) }))
    .filter(row => row.cells.some(cell => cell.trim()));
  if (['x', 'y'].every(axis => isHeading(rows[0]?.cells[columns.indexOf(axis)] ?? '', axis))) rows.shift();
  if (rows.length === 0) throw new Error(say('nothingPasted'));

  return rows.map(({ number, cells }) => {
    const width = cells.findLastIndex(cell => cell.trim()) + 1;
    if (width > columns.length) throw new Error(say('wrongColumns', number, width, columns.length));
    return Object.fromEntries(columns.flatMap((name, index) => {
      const cell = (cells[index] ?? '').trim();
      if (cell === '' && name !== 'x' && name !== 'y') return [];
      const value = name === 'id' ? cell : toNumber(cell);
      if (value === undefined) throw new Error(say('notNumber', number, index + 1, cell));
      return [[name, value]];
    }));
  });
}

/** For a file that the service has read but refused, so that its faults can be mended in the form. */
export async function toText(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const wide = bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : undefined;
  try {
    return new TextDecoder(wide ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('shift_jis').decode(bytes);
  }
}
