// Names and exact amounts, as text.

// The two joiners belong to the spelling of ordinary names.
const UNSEEN = /(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

function quoted(name) {
  return `“${named(name, true)}”`;
}

// What cannot be seen is spelled out, and no name's direction of writing spills over.
function named(name, bare = false) {
  if (!bare && (name === "" || name !== name.trim())) return quoted(name);
  const spell = (sign) => `\\u{${sign.codePointAt(0).toString(16)}}`;
  const visible = name.replace(UNSEEN, spell);
  return RIGHT_TO_LEFT.test(visible) ? `\u2068${visible}\u2069` : visible;
}

const whole = (n) => ({ digits: BigInt(n), exponent: 0 });
const times = (x, y) => ({ digits: x.digits * y.digits, exponent: x.exponent + y.exponent });

function plus(x, y) {
  const exponent = Math.min(x.exponent, y.exponent);
  const digitsOf = (z) => z.digits * 10n ** BigInt(z.exponent - exponent);
  return { digits: digitsOf(x) + digitsOf(y), exponent };
}

const negated = (x) => ({ digits: -x.digits, exponent: x.exponent });
const minus = (x, y) => plus(x, negated(y));
const isBelow = (x, y) => minus(x, y).digits < 0n;
const isEqual = (x, y) => minus(x, y).digits === 0n;
const smaller = (x, y) => (isBelow(x, y) ? x : y);
const greater = (x, y) => (isBelow(x, y) ? y : x);
const placesOf = (x) => figure(x).split(".")[1]?.length ?? 0;
const total = (amounts) => amounts.reduce(plus, whole(0));

// x / y for a positive y, rounded up to so many decimal places.
function dividedUp(x, y, places) {
  const shift = x.exponent - y.exponent + places;
  const dividend = x.digits * 10n ** BigInt(Math.max(shift, 0));
  const divisor = y.digits * 10n ** BigInt(Math.max(-shift, 0));
  const quotient = dividend / divisor;
  return { digits: dividend % divisor > 0n ? quotient + 1n : quotient, exponent: -places };
}

// In full, with at least so many decimal places.
function figure({ digits, exponent }, places = 0) {
  const magnitude = (digits < 0n ? -digits : digits) * 10n ** BigInt(Math.max(exponent, 0));
  const text = magnitude.toString().padStart(1 - exponent, "0");
  const point = text.length + Math.min(exponent, 0);
  let end = text.length;
  while (end > point && text[end - 1] === "0") end--;
  const first = ((point - 1) % 3) + 1;
  const integer = text.slice(0, first) + text.slice(first, point).replace(/.../g, ",$&");
  const fraction = text.slice(point, end).padEnd(places, "0");
  return (digits < 0n ? "−" : "") + integer + (fraction && `.${fraction}`);
}

const written = (node) => figure(exact(node));

function counted(amount, noun) {
  return `${figure(amount)} ${noun}${isEqual(amount, whole(1)) ? "" : "s"}`;
}

function listed(parts) {
  return parts.length > 1 ? `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}` : parts.join("");
}
