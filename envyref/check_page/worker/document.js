// From the bytes of a file to a JSON tree, as strictly as docs/formats.md asks.
// An object is a Map, so that no name is special, and a number stays as its text.

const LARGEST_FILE = 512 * 1024 * 1024;
const DEEPEST = 16;

// A file that is no JSON within the limits, or a bad instance. There is no verdict.
class Unreadable extends Error {}

class Numeral {
  constructor(text) { this.text = text; }
}

// Stands for null, or for an object with a repeated key. It fits no shape.
class Flaw {
  constructor(reason) { this.reason = reason; }
}

function decodeUtf32(bytes, littleEndian) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const pieces = [];
  for (let start = 0; start < bytes.length; start += 16384) {
    const points = [];
    for (let at = start; at < Math.min(start + 16384, bytes.length); at += 4) {
      points.push(view.getUint32(at, littleEndian));
    }
    if (points.some((point) => point >= 0xd800 && point <= 0xdfff)) throw new RangeError();
    pieces.push(String.fromCodePoint(...points));
  }
  return pieces.join("");
}

function decode(bytes) {
  const begins = (...start) => start.every((byte, at) => bytes[at] === byte);
  const zeros = Array.from(bytes.subarray(0, 4), (byte) => (byte ? "x" : "0")).join("");
  const as = (encoding) => new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  let text;
  try {
    if (begins(0xff, 0xfe, 0, 0) || zeros === "x000") text = decodeUtf32(bytes, true);
    else if (begins(0, 0, 0xfe, 0xff) || zeros === "000x") text = decodeUtf32(bytes, false);
    else if (begins(0xff, 0xfe) || zeros.startsWith("x0")) text = as("utf-16le");
    else if (begins(0xfe, 0xff) || zeros.startsWith("0x")) text = as("utf-16be");
    else text = as("utf-8");
  } catch {
    throw new Unreadable("bytes that do not decode");
  }
  return text.startsWith("\ufeff") ? text.slice(1) : text;
}

const NUMBER = /(-?)(0|[1-9][0-9]*)(?:\.([0-9]+))?(?:[eE]([+-]?[0-9]+))?/y;
const BOOLEAN = /true|false/y;
const NULL = /null/y;
const PLAIN = /[^"\\\x00-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;

function parse(text) {
  let at = 0;

  function fail(what) {
    throw new Unreadable(`not JSON: line ${text.slice(0, at).split("\n").length}: ${what}`);
  }

  function skip(pattern) {
    pattern.lastIndex = at;
    if (!pattern.test(text)) return false;
    at = pattern.lastIndex;
    return true;
  }

  function peek() {
    while (text[at] === " " || text[at] === "\n" || text[at] === "\r" || text[at] === "\t") at++;
    return text[at];
  }

  function take(sign) {
    if (peek() !== sign) return false;
    at++;
    return true;
  }

  function expect(sign) {
    if (!take(sign)) fail(`${sign} is missing`);
  }

  function string() {
    expect('"');
    const start = at;
    let escaped = false;
    while (skip(PLAIN) && skip(ESCAPE)) escaped = true;
    if (text[at++] !== '"') fail("a bad string");
    return escaped ? JSON.parse(text.slice(start - 1, at)) : text.slice(start, at - 1);
  }

  function sequence(depth, closer, element) {
    if (depth > DEEPEST) throw new Unreadable(`nested more than ${DEEPEST} deep`);
    if (take(closer)) return;
    do element(); while (take(","));
    expect(closer);
  }

  function value(depth) {
    if (take("[")) {
      const elements = [];
      sequence(depth, "]", () => elements.push(value(depth + 1)));
      return elements;
    }
    if (take("{")) {
      const members = new Map();
      let flaw = null;
      sequence(depth, "}", () => {
        const key = string();
        if (members.has(key)) flaw = new Flaw(`the key ${quoted(key)} occurs twice`);
        expect(":");
        members.set(key, value(depth + 1));
      });
      return flaw ?? members;
    }
    if (peek() === '"') return string();
    const start = at;
    if (skip(NUMBER)) return new Numeral(text.slice(start, at));
    if (skip(BOOLEAN)) return text.slice(start, at) === "true";
    return skip(NULL) ? new Flaw("null is not allowed") : fail("not a value");
  }

  const tree = value(1);
  if (peek() !== undefined) fail("text after the end");
  return tree;
}
