// How reports spell names, amounts and bundles, so that their text can be compared with the files.
// Releases differ in small ways, so a thing may have several spellings.

// Beyond these lengths a report shortens a name, a currency sign and a number.
const LONGEST_NAMES = [60, 200];
const LONGEST_SIGN = 8;
const MOST_DIGITS = 24;

const SPELT_OUT = /\\(?:[tnr]|x([0-9a-f]{2})|u([0-9a-f]{4})|U(00(?:0[0-9a-f]|10)[0-9a-f]{4}))/g;

// Undoes the spelling out of what cannot be seen, and writes each number in one way.
function evened(text) {
  const character = (_, ...codes) => String.fromCodePoint(parseInt(codes.slice(0, 3).find(Boolean) ?? "a", 16));
  return text
    .replace(SPELT_OUT, character)
    .replace(/ \((?:[\d,]+ (?:digits|decimals)(?:, )?)+\)/g, "")
    .replace(/(?<=\d),(?=\d{3}(?!\d))/g, "")
    .replace(/\.\d+/g, (fraction) => fraction.replace(/\.?0*$/, ""))
    .replaceAll("−", "-");
}

const squeezed = (text) => text.replace(/[\p{C}\p{Z}"]/gu, "");

// What two spellings of one thing have in common.
const gist = (text) => squeezed(evened(text));
const isAmong = (text, spellings) => spellings.map(gist).includes(gist(text));

function cutName(name, most) {
  const letters = [...name], end = Math.floor(most / 3);
  if (letters.length <= most) return name;
  return `${letters.slice(0, most - end - 1).join("")}…${letters.slice(-end).join("")}`;
}

function cutFigure(amount) {
  const cut = (part) => {
    const digits = part.replaceAll(",", "");
    return digits.length > MOST_DIGITS ? `${digits.slice(0, 6)}…${digits.slice(-6)}` : part;
  };
  return figure(amount).replace(/[\d,]+/g, cut);
}

const nameSpellings = (name) => [...new Set(LONGEST_NAMES.map((most) => cutName(name, most)))];
const signOf = (money) => cutName(money.sign.trim(), LONGEST_SIGN);

function quantitySpelling(story, item, count) {
  const money = story.monies.get(item);
  return money ? signOf(money) + cutFigure(times(count, money.unit)) : cutFigure(count);
}

function copiesSpellings(story, item, count) {
  if (story.isPayment(item)) return copiesSpellings(story, story.shownAs(item), count).map((paid) => `${paid} paid in`);
  const amount = quantitySpelling(story, item, count);
  const name = cutName(item, LONGEST_NAMES[0]);
  if (story.monies.has(item)) return [`${amount} in ${name}`, amount];
  return amount === "1" ? [`1 × ${name}`, name] : [`${amount} × ${name}`];
}

// A value may have a currency sign that only the user's table knew, so any sign will do.
function showsFigure(story, text, amount) {
  const shown = gist(text), digits = gist(cutFigure(amount)).replace("-", "");
  if (!shown.endsWith(digits)) return false;
  const before = shown.slice(0, -digits.length), sign = before.replace(/^-/, "");
  const isSign = !/[\d-]|^\.$/.test(sign) || isAmong(sign, [...story.monies.values()].map(signOf));
  return isSign && before.startsWith("-") === amount.digits < 0n;
}

// Things that are crossed off one by one, in any order.
class Checklist {
  constructor(things) {
    this.left = new Map();
    for (const thing of things) this.change(thing, 1);
  }

  change(thing, by) {
    const count = (this.left.get(thing) ?? 0) + by;
    if (count) this.left.set(thing, count);
    else this.left.delete(thing);
  }

  // Crosses off all of them, or none if one is missing.
  crossOff(things) {
    for (const thing of things) this.change(thing, -1);
    if (things.every((thing) => (this.left.get(thing) ?? 0) >= 0)) return true;
    for (const thing of things) this.change(thing, 1);
    return false;
  }
}

// A name may hold a comma or such a word too. It then falls into the same pieces on both sides.
const pieces = (text) => evened(text).split(/,|\b(?:and|the|gets|takes over|pays)\b/).map(squeezed).filter(Boolean);

// Whether the cells list these pairs of an item and a count. A long list ends in "7 other goods".
// Where a cell is a sentence, `subject` is the name that opens it.
function showsBundle(story, cells, counts, subject = "") {
  const isBlank = (cell) => ["nothing", "–"].includes(cell.trim());
  const isNamedBlank = counts.some(([item]) => isBlank(item));
  const shown = new Checklist(cells.filter((cell) => isNamedBlank || !isBlank(cell)).flatMap(pieces));
  if (!shown.crossOff(pieces(subject))) return false;
  const unlisted = counts.filter(([item, count]) =>
    !copiesSpellings(story, item, count).some((spelling) => shown.crossOff(pieces(spelling))));
  if (unlisted.some(([item]) => story.monies.has(item))) return false;
  let others = whole(0);
  for (const [piece, repeats] of shown.left) {
    const count = /^(\d+)othergoods?$/.exec(piece)?.[1];
    if (count === undefined && !isBlank(piece)) return false;
    others = plus(others, whole(BigInt(count ?? 0) * BigInt(repeats)));
  }
  return isEqual(others, total(unlisted.map(([, count]) => count)));
}
