// Takes a JSON tree apart, and builds the generated checker's lists, options and numbers.

const LARGEST_EXPONENT = 5000;

// JSON that does not have the shape that docs/formats.md gives.
class Misshapen extends Error {}

function misshapen(node, what) {
  throw new Misshapen(node instanceof Flaw ? node.reason : `not ${what}`);
}

const members = (node) => (node instanceof Map ? node : misshapen(node, "an object"));
const elements = (node) => (Array.isArray(node) ? node : misshapen(node, "a list"));
const string = (node) => (typeof node === "string" ? node : misshapen(node, "a string"));
const boolean = (node) => (typeof node === "boolean" ? node : misshapen(node, "true or false"));

const oneOf = (choices, what) => (node) => {
  if (!choices.has(string(node))) throw new Misshapen(`${quoted(node)} is not ${what}`);
  return choices.get(node);
};

const linked = (values) => values.reduceRight((rest, value) => Proved.Cons(value, rest), Proved.Nil);
const listOf = (read) => (node) => linked(elements(node).map((element) => read(element)));

const pairOf = (read) => (node) =>
  (elements(node).length === 2 ? [read(node[0]), read(node[1])] : misshapen(node, "a pair"));

function under(place, read, node) {
  try {
    return read(node);
  } catch (error) {
    throw error instanceof Misshapen ? new Misshapen(`${place()}: ${error.message}`) : error;
  }
}

// Reads each member of an object, given its key too.
const eachMember = (node, read) =>
  Array.from(members(node), ([key, value]) => under(() => quoted(key), (v) => read(key, v), value));

const entriesOf = (readKey, readValue) => (node) =>
  linked(eachMember(node, (key, value) => Proved.Pair(readKey(key), readValue(value))));

// An object whose keys are asked for one by one. `done` refuses any that was not.
class Fields {
  constructor(node) {
    this.members = members(node);
    this.asked = [];
  }

  has(key) {
    return this.members.has(key);
  }

  required(key, read) {
    if (!this.has(key)) throw new Misshapen(`${key} is missing`);
    this.asked.push(key);
    return under(() => key, read, this.members.get(key));
  }

  otherwise(key, read, missing) {
    return this.has(key) ? this.required(key, read) : missing;
  }

  optional(key, read) {
    return this.has(key) ? Proved.Some(this.required(key, read)) : Proved.None_;
  }

  statedFormat(kind) {
    const formats = new Map([1n, 2n, 3n].map((version) => [`envyref-${kind}/${version}`, version]));
    return this.optional("format", oneOf(formats, "a known format"));
  }

  done(result) {
    for (const key of this.members.keys()) {
      if (!this.asked.includes(key)) throw new Misshapen(`unknown key ${quoted(key)}`);
    }
    return result;
  }
}

const numberText = (node) =>
  (node instanceof Numeral ? node.text : typeof node === "string" ? node : misshapen(node, "a number"));

// The number digits * 10^exponent.
function exact(node) {
  const text = numberText(node);
  NUMBER.lastIndex = 0;
  const [all, sign, whole, fraction = "", exponent = "0"] = NUMBER.exec(text) ?? [];
  if (all !== text) throw new Misshapen("not a number");
  if (Math.abs(Number(exponent)) > LARGEST_EXPONENT) {
    throw new Misshapen(`an exponent beyond ${LARGEST_EXPONENT}`);
  }
  return { digits: BigInt(sign + whole + fraction), exponent: Number(exponent) - fraction.length };
}

// Readers for the numbers of one file.
function numbers(longest) {
  const remembered = (read, known = new Map()) => (node) => {
    const text = numberText(node);
    if (text.length > longest) throw new Misshapen(`more than ${longest} characters in a number`);
    if (!known.has(text)) known.set(text, read(text));
    return known.get(text);
  };
  const decimal = (text) => {
    const { digits, exponent } = exact(text);
    return Proved.Build_decimal(digits, BigInt(exponent));
  };
  const integer = (text) => (Proved.integer_of(decimal(text)) ?? misshapen(text, "an integer"))[0];
  return { decimal: remembered(decimal), integer: remembered(integer) };
}
