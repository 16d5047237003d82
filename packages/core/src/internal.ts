// Shared among the routefs packages. It is no public API, and may change in any release.
export { checkNotAborted, reusableController } from "./driver/abort.js";
export { withAliases } from "./driver/aliases.js";
export { BoundedMap } from "./driver/bounded-map.js";
export { sameBytes, toBytes, toText } from "./driver/bytes.js";
export { checkedAttributes, contentOf } from "./driver/changing.js";
export { contentVersion } from "./driver/content-version.js";
export { checkOnOffer } from "./driver/offers.js";
export { type OneStepWrite, withOneStepWrite } from "./driver/one-step-writes.js";
export {
  checkName,
  cleanPath,
  isWithin,
  joinPath,
  nameOf,
  parentOf,
  splitPath,
} from "./driver/path.js";
export { checkWholeFileSize, MAX_WHOLE_FILE_BYTES } from "./driver/ranges.js";
export { attempt, checkCount, leadsNowhere, need } from "./driver/reading.js";
export { HiddenError, isHidden, resolve, type Resolved } from "./driver/resolve.js";
export {
  type Glance,
  type Loan,
  type Quick,
  shortcut,
  type Shortcuts,
  shortcutsOf,
  withShortcuts,
} from "./driver/shortcuts.js";
export { Slots } from "./driver/slots.js";
export { SparseBytes } from "./driver/sparse-bytes.js";
export { endOf } from "./driver/stand-ins.js";
export { Turns } from "./driver/turns.js";
export { hasCode, isErrorCode, messageOf, toFsError, unlessMissing } from "./fs-error.js";
export { isGuard } from "./guard/guard.js";
export { cutToBytes } from "./text/cut.js";
export { isRealDay } from "./text/days.js";
export { type Edit, editsBy, isInDoubt, lineByLine } from "./text/edits.js";
export { type Encoding, markedEncoding } from "./text/encoding.js";
export { count, reasonOf, someOf } from "./text/wording.js";
export type { ChangingMethod } from "./driver/driver.js";
