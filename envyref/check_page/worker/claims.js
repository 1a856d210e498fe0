// What an accepted answer claims, in words.

function headline({ answer }) {
  return answer.get("status") === "feasible" ? "this plan is fair" : "no fair plan exists";
}

function claims(story) {
  if (story.answer.get("status") === "feasible") return [planClaim(story), leastClaim(story)];
  const within = story.budget ? ` that adds at most ${counted(story.budget, "good")}` : "";
  const no = `No plan${within} keeps all the rules below.`;
  const closest = story.answer.get("closest");
  if (!closest) return [no];
  const tolerance = (claim) => written(claim.get("tolerance"));
  const bound = closest.get("minimality") ?? closest.get("lower_bound");
  return [
    no,
    `The closest plan, shown below, keeps them if envy of up to ${tolerance(closest)} is tolerated.`,
    bound
      ? `No tolerance below ${tolerance(bound)} is enough, to the last decimal place of the values.`
      : "It is not claimed that no plan comes closer.",
  ];
}

function planClaim(story) {
  const given = [...story.given()];
  const money = given.filter(([item, count]) => story.isMoney(item) && count.digits);
  const goods = total(given.filter(([item]) => !story.isMoney(item)).map(([, count]) => count));
  const parts = money.length ? story.bundle(money) : [];
  if (goods.digits || !money.length) parts.unshift(counted(goods, "good"));
  const cost = total(given.map(([item, count]) => times(count, story.cost(item))));
  const price = story.instance.has("costs") ? `, at a cost of ${figure(cost)}` : "";
  return `The plan below keeps all the rules below. It adds ${parts.join(" and ")}${price}.`;
}

function leastClaim(story) {
  const bound = story.answer.get("minimality") ?? story.answer.get("lower_bound");
  if (!bound) return "It is not claimed to be the least such plan.";
  const smallest = story.table("money").size ? ", counting money by its smallest unit" : "";
  const less = bound.has("cost")
    ? `costs less than ${written(bound.get("cost"))}`
    : `adds fewer than ${counted(exact(bound.get("size")), "good")}${smallest}`;
  return `${story.answer.has("minimality") ? "It is the least: no" : "No"} such plan ${less}.`;
}
