// Copies, values and costs as text. Money reads as money, and a payment as the money that is paid.

// `amount` is in the currency. Without a currency it is a plain number.
function inCurrency(money, amount) {
  if (!money) return figure(amount);
  const hasCents = [money.unit, amount].some((x) => placesOf(x) > 0);
  const sign = named(money.sign.trim(), true).replace(/\p{L}$/u, "$&\u00a0");
  return figure(amount, hasCents ? 2 : 0).replace(/^−?/, (negative) => negative + sign);
}

// Copies of an item that is named elsewhere.
function quantity(story, item, count) {
  const money = story.monies.get(item);
  return inCurrency(money, money ? times(count, money.unit) : count);
}

function copies(story, item, count) {
  const money = story.monies.get(item), name = named(story.shownAs(item));
  if (!money) return `${figure(count)}\u00a0×\u00a0${name}`;
  const kinds = [...story.monies.keys()].filter((kind) => !story.isPayment(kind));
  const isClear = kinds.length === 1 && money.sign.trim();
  return quantity(story, item, count) + (isClear ? "" : ` in ${name}`);
}

const bundle = (story, counts) => counts.map(([item, count]) => copies(story, item, count));

// The money that some values or costs are in: the first that they count at its amount.
function moneyAtFace(story, figureOf) {
  const isAtFace = ([item, money]) => isEqual(figureOf(item), money.unit);
  return [...story.monies].find(isAtFace)?.[1];
}

const currencyOf = (story, person) => moneyAtFace(story, (item) => story.value(person, item));
const worthTo = (story, person, amount) => inCurrency(currencyOf(story, person), amount);

// A value that is nobody's in particular, such as the tolerance.
function worthToAll(story, amount) {
  const currencies = new Set(story.people.map((person) => currencyOf(story, person)));
  return inCurrency(currencies.size === 1 ? [...currencies][0] : undefined, amount);
}

const price = (story, amount) => inCurrency(moneyAtFace(story, (item) => story.cost(item)), amount);

// The one entry of the pool that costs anything, if that is money which costs its amount.
function onlyCost(story) {
  const costly = [...story.table("pool").keys()].filter((item) => story.cost(item).digits);
  const money = costly.length === 1 && story.monies.get(costly[0]);
  return money && isEqual(story.cost(costly[0]), money.unit) ? costly[0] : null;
}
