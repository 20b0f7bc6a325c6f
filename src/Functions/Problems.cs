using BracketFunctions.Core;
using BracketFunctions.Intake;

namespace BracketFunctions.Functions;

/// <summary>What the service itself can refuse or fail with. The codes are part of the API.</summary>
internal static class Problems
{
    public static readonly Problem NoSuchJob = new(
        404, "notFound", new("ジョブがありません", "No such job"), new("この ID のジョブはありません。", "There is no job with this id."));

    public static readonly Problem NoSuchFile = new(
        404, "notFound", new("ファイルがありません", "No such file"), new("取得できるファイルはジョブの links にあります。", "The job's links name the files that it has."));

    public static readonly Problem NoSuchDesign = new(
        404, "notFound", new("設計がありません", "No such design"), new("設計の番号は 1 から counts.total までです。", "Designs are numbered from 1 to counts.total."));

    public static readonly Problem NotFinished = new(
        409, "batchNotSucceeded", new("一括照査が完了していません", "The batch has not succeeded"), new(
            "再照査と計算書は、status が Succeeded の一括照査でのみ利用できます。", "Only a batch whose status is Succeeded can be rechecked or give reports."));

    public static readonly Problem Canceled = new(
        409, "canceled", new("解析が取り消されました", "The analyses were canceled"), new("この設計のジョブは取り消されました。判定は出ていません。", "This design's job was canceled. There is no verdict."));

    public static readonly Problem BadOperationId = new(
        400, "invalidOperationId", new("Operation-Id が正しくありません", "The Operation-Id is not valid"), new(
            "A-Z、a-z、0-9、_、- からなる 1～64 文字で指定してください。", "Use 1 to 64 of the characters A-Z, a-z, 0-9, _ and -."));

    public static readonly Problem Conflict = new(
        409, "operationIdConflict", new("Operation-Id は使用済みです", "The Operation-Id is taken"), new(
            "この Operation-Id は別の設計に使われています。そのジョブの判定は、今回の設計のものではありません。",
            "This Operation-Id was used for another design. That job's verdict is not this design's."));

    public static readonly Problem Unavailable = new(
        503, "storageUnavailable", new("ストレージに接続できません", "Storage is unavailable"), new(
            "しばらくしてから、同じ Operation-Id で再送してください。", "Try again shortly, with the same Operation-Id."));

    public static readonly Problem Internal = new(
        500, "internalError", new("サービス内部のエラーです", "The service failed"), new(
            "原因はサービスのログに記録しました。判定は出ていません。", "The cause is in the service's log. There is no verdict."));

    public static readonly Problem EngineChanged = new(
        500, "engineChanged", new("処理中にサービスが更新されました", "The service was upgraded in mid-job"), new(
            "版の異なる結果と計算書を混ぜないため中止しました。新しい ID で再送してください。",
            "The job was stopped so as not to mix files of two versions. Send the design again under a new id."));

    public static readonly Problem Indexing = new(
        503, "indexing", new("一覧を作成しています", "The list is being built"), new(
            "以前の版のジョブを索引に加えています。要求を繰り返すと続きを処理します。", "Jobs from an earlier version are being added to the index. Each repeat of this request takes that further."));

    public static Problem BadQuery(string parameter) => new(400, "invalidQuery", new("検索条件が正しくありません", "The query is not valid"), new(
        $"{parameter} を確認してください。facilityId、verdict（pass、fail、notChecked）、maxpagesize（1～{Http.CheckListFunctions.LargestPage}）をそれぞれ 1 回まで指定できます。",
        $"Check {parameter}. Each of these may be given once: facilityId, verdict (pass, fail, notChecked) and maxpagesize (1 to {Http.CheckListFunctions.LargestPage})."));

    public static Problem GaveUp(Text cause) => new(500, "poisoned", new("処理を繰り返しても完了しませんでした", "The job kept failing"), cause);
}
