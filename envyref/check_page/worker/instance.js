// From an instance file to `written_instance`. Only shapes and names are judged here.

const LONGEST_IN_INSTANCE = 5000;
const NOTIONS = new Map([
  ...["EF", "EF1", "EFX", "EFX0"].map((name) => [name, Proved.Some(Proved[name])]),
  ["none", Proved.None_],
]);

function wellFormed(name) {
  if (/\p{Surrogate}/u.test(name)) {
    throw new Misshapen(`${quoted(name)} holds an unpaired surrogate`);
  }
  return name;
}

const numbered = (names) => new Map(names.map((name, at) => [wellFormed(name), BigInt(at)]));

function readInstance(node) {
  const file = new Fields(node);
  const { decimal, integer } = numbers(LONGEST_IN_INSTANCE);

  const valuations = file.required("valuations", members);
  const valued = new Map();
  under(() => "valuations", (all) => eachMember(all, (_, values) => {
    for (const name of members(values).keys()) valued.set(name, name);
  }), valuations);
  const pool = file.required("pool", (entries) => eachMember(entries, (name, supply) => ({
    name: oneOf(valued, "in any valuation")(name),
    supply: supply === "unlimited" ? null : integer(supply),
  })));
  const funds = file.otherwise("funds", (all) => eachMember(all, (...pair) => pair.map(string)), []);
  const funded = new Set(funds.map(([, entry]) => entry));
  // The goods come first, and then the other entries of the pool.
  const rank = ({ name, supply }) => (supply !== 0n || funded.has(name) ? 0 : 1);
  pool.sort((one, other) => rank(one) - rank(other));
  const agents = [...valuations.keys()];
  const items = [...new Set([...pool.map(({ name }) => name), ...valued.keys()])];
  const agent = oneOf(numbered(agents), "an agent");
  const item = oneOf(numbered(items), "an item");

  function limit(node) {
    const rule = new Fields(node);
    return rule.done(Proved.Build_written_limit(
      rule.optional("agents", listOf(agent)),
      rule.optional("items", listOf(item)),
      rule.optional("at_most", integer),
      rule.optional("each_at_most", integer),
      rule.optional("at_least", integer),
      rule.optional("each_at_least", integer),
      rule.optional("together", boolean),
    ));
  }

  function unit(node) {
    const money = new Fields(node);
    money.optional("sign", string);
    return money.done(money.required("unit", decimal));
  }

  const written = file.done(Proved.Build_written_instance(
    file.statedFormat("instance"),
    BigInt(items.length),
    file.required("valuations", (all) => linked(eachMember(all, (_, v) => entriesOf(item, decimal)(v)))),
    file.required("allocation", entriesOf(agent, listOf(item))),
    linked(pool.map(({ supply }) => (supply === null ? Proved.None_ : Proved.Some(supply)))),
    file.optional("budget", integer),
    file.optional("limits", listOf(limit)),
    file.optional("hand_out", listOf(item)),
    file.optional("costs", entriesOf(item, decimal)),
    file.optional("spend", decimal),
    file.optional("entitlements", entriesOf(agent, decimal)),
    file.optional("fairness", oneOf(NOTIONS, "a notion of fairness")),
    file.optional("tolerance", decimal),
    file.optional("money", entriesOf(item, unit)),
    file.optional("funds", entriesOf(item, item)),
    file.optional("needs", entriesOf(agent, decimal)),
    file.optional("total_value", decimal),
  ));
  return { written, agent, item, agents, items, funds: new Map(funds) };
}
