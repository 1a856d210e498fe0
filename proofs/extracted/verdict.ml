(* Words for a verdict that Proved.verify has already given. *)

open Printf

let whole = Z.to_string

let decimal ({ digits; exponent } : Proved.decimal) =
  let text = whole (Z.abs digits) and places = -Z.to_int exponent in
  if places <= 0 then whole (Z.mul digits (Z.pow (Z.of_int 10) (-places)))
  else
    let text = String.make (max 0 (places + 1 - String.length text)) '0' ^ text in
    let point = String.length text - places in
    let sign = if Z.sign digits < 0 then "-" else "" in
    sign ^ String.sub text 0 point ^ "." ^ String.sub text point places

let name numbers number =
  Hashtbl.fold (fun name i found -> if i = number then sprintf "%S" name else found) numbers "?"

let kind : Proved.certificate -> string = function
  | IndifferentAgent _ -> "indifferent-agent"
  | GcdRange _ -> "gcd-range"
  | NegativeCycle _ -> "negative-cycle"
  | BranchProof _ -> "branch-proof"

let rule : Proved.step -> string = function
  | Envy _ -> "envy"
  | EnvyCap _ -> "envy cap"
  | EnvyRelief _ -> "envy relief"
  | EnvyWithout _ -> "envy without"
  | EnvyWithoutOwn _ -> "envy without_own"
  | Supply _ -> "supply"
  | Budget -> "budget"
  | Limit _ -> "limit"
  | HandOut _ -> "hand-out"
  | Spend -> "spend"
  | Funds _ -> "funds"
  | Needs _ -> "needs"
  | TotalValue -> "total-value"
  | Derive _ -> "derive"
  | Split _ -> "split"
  | Close _ -> "close"

let claims budget (claim : Proved.written_claim) =
  let perhaps words = Option.fold ~none:"" ~some:words in
  let least (b : Proved.written_bound) =
    perhaps (fun s -> "; none is smaller than " ^ whole s) b.bound_size
    ^ perhaps (fun k -> "; none costs less than " ^ decimal k) b.bound_cost
  in
  let best (t, _) = "; none has a total value above " ^ decimal t in
  let least_tolerance (s, _) = "; no multiple of the envy step below " ^ decimal s ^ " will do" in
  let closest (plan : Proved.written_closest) =
    "; the closest plan is valid with a tolerance of " ^ decimal plan.closest_tolerance
    ^ perhaps least_tolerance plan.closest_minimality
    ^ perhaps least_tolerance plan.closest_lower_bound
  in
  (match claim with
  | SaysFeasible (counts, minimality, lower_bound, maximality, upper_bound) ->
      "the extension is valid and has size "
      ^ whole (List.fold_left (fun size (_, n) -> Z.add size n) Z.zero counts)
      ^ perhaps least minimality ^ perhaps least lower_bound
      ^ perhaps best maximality ^ perhaps best upper_bound
  | SaysInfeasible (evidence, plan) ->
      "no valid extension exists (" ^ kind evidence ^ ")" ^ perhaps closest plan
  | SaysUnknown -> "nothing")
  ^ perhaps (fun k -> "; the budget is " ^ whole k) budget

let too_new version = sprintf "it uses format %s, and states an earlier one" (whole version)

let flaw : Proved.flaw -> string = function
  | BadAgentCount -> "there must be 1 to 20,000 agents"
  | TooManyVariables -> "too many agents times pool entries"
  | UsesFormat version -> too_new version
  | BadPool -> "pool: a supply is negative"
  | BadBudget -> "budget: negative"
  | BadLimit k ->
      sprintf "limits: entry %d needs just one bound, not negative, and no name twice" k
  | BadHandOut -> "hand_out: it must list entries of pool whose supply is finite, none twice"
  | BadCosts -> "costs: a cost is negative"
  | BadSpend -> "spend: negative"
  | BadEntitlements -> "entitlements: one is not positive"
  | BadTolerance -> "tolerance: negative"
  | BadFunds -> "funds: both sides must be finite entries of pool, and no payment may be funded"
  | BadMoney -> "money: it must give entries of pool a positive unit"

let place : Proved.part -> string = function
  | InAnswer -> "answer"
  | InExtension -> "extension"
  | InCertificate -> "certificate"
  | InMinimality -> "minimality"
  | InLowerBound -> "lower_bound"
  | InMaximality -> "maximality"
  | InUpperBound -> "upper_bound"
  | InClosest -> "closest"
  | InClosestExtension -> "closest extension"
  | InClosestMinimality -> "closest minimality"
  | InClosestLowerBound -> "closest lower_bound"

let evidence_at (part : Proved.part) (claim : Proved.written_claim) : Proved.certificate option =
  match (part, claim) with
  | InCertificate, SaysInfeasible (evidence, _) -> Some evidence
  | InMinimality, SaysFeasible (_, Some b, _, _, _)
  | InLowerBound, SaysFeasible (_, _, Some b, _, _) -> Some (BranchProof b.bound_steps)
  | InMaximality, SaysFeasible (_, _, _, Some (_, steps), _)
  | InUpperBound, SaysFeasible (_, _, _, _, Some (_, steps)) -> Some (BranchProof steps)
  | InClosestMinimality, SaysInfeasible (_, Some plan) -> Option.map snd plan.closest_minimality
  | InClosestLowerBound, SaysInfeasible (_, Some plan) -> Option.map snd plan.closest_lower_bound
  | _ -> None

let broken_rule (names : Read_instance.names) (step : Proved.step) =
  let agent = name names.agents and item = name names.items in
  match step with
  | Supply r -> sprintf "the supply of %s is exceeded" (item r)
  | Funds r -> sprintf "less of %s is given out than is paid in" (item r)
  | HandOut r -> sprintf "%s is not all handed out" (item r)
  | Budget -> "the budget is exceeded"
  | Spend -> "it costs more than may be spent"
  | Limit (k, who, _) ->
      let whom = Option.fold ~none:"agents together" ~some:agent who in
      sprintf "a limit on %s is broken (entry %s)" whom (whole k)
  | Needs a -> sprintf "%s has less than it needs" (agent a)
  | TotalValue -> "the total value is too low"
  | other -> sprintf "the rule %s is broken" (rule other)

let reason (names : Read_instance.names) claim part (fault : Proved.fault) =
  let agent = name names.agents and item = name names.items and evidence = evidence_at part claim in
  let step number what =
    let steps = match evidence with Some (BranchProof steps) -> steps | _ -> [] in
    let rule = Option.fold ~none:"?" ~some:rule (List.nth_opt steps (Z.to_int number)) in
    sprintf "branch-proof: step %s (%s): %s" (whole number) rule what
  in
  let words =
    match fault with
    | StatusUnknown -> "the status is unknown"
    | NeedsFormat version -> too_new version
    | TwoClaims -> "it stands beside the exact claim"
    | Missing -> "it is required, and missing"
    | WrongMeasure -> "it must state a cost if the instance has costs, and otherwise a size"
    | NotWholeSteps -> "its amount is no multiple of the step"
    | WrongAmount -> "its amount does not fit that of the extension"
    | NotPositive -> "the tolerance is not positive"
    | NotAGood r -> item r ^ " is not a good"
    | NegativeCount (a, r) -> sprintf "the count of %s for %s is negative" (item r) (agent a)
    | Breaks step -> broken_rule names step
    | StillEnvious (a, b) -> sprintf "%s envies %s more than is allowed" (agent a) (agent b)
    | DoesNotHold -> Option.fold ~none:"?" ~some:kind evidence ^ ": does not hold for this instance"
    | StepFails number -> step number "breaks its rule"
    | NumberTooLong number -> step number "a number is longer than the limit"
    | TooManyCoefficients number -> step number "its rows weigh more than the limit"
    | TooMuchWork number -> step number "the proof takes more work than the limit"
    | Unfinished -> "branch-proof: the steps end before the proof is complete"
  in
  place part ^ ": " ^ words
