(** From the two files to a verdict. [verify] is the function that is extracted and run. *)

From Envy Require Export Versions Checker.

(** What makes an instance bad. *)
Inductive flaw :=
| BadAgentCount | TooManyVariables | UsesFormat (version : Z) | BadPool | BadBudget
| BadLimit (number : nat) | BadHandOut | BadCosts | BadSpend | BadEntitlements | BadTolerance
| BadMoney | BadFunds.

Inductive verdict := Accepted | Rejected (place : part) (why : fault) | BadInstance (why : flaw).

Definition not_negative (d : decimal) : bool := 0 <=? digits d.
Definition above_zero (d : decimal) : bool := 0 <? digits d.

Definition proper_limit (l : written_limit) : bool :=
  if_any distinct (limit_agents l) && if_any distinct (limit_items l) &&
  match thresholds l with [n] => 0 <=? n | _ => false end.

Section Instance.
  Variable W : written_instance.

  Definition instance_flaw : option flaw :=
    let people := Z.of_nat (length (the_valuations W)) in
    let entries := length (the_pool W) in
    let stock := lookup None (numbered (the_pool W)) in
    let good_count := goods_in W in
    let funds := or_else [] (the_funds W) in
    let funded := member (map snd funds) in
    need (1 <=? people) && (people <=? 20000) else BadAgentCount ;;
    need people * Z.of_nat entries <=? 20000000 else TooManyVariables ;;
    need negb (is_before 3 (instance_format W) && uses_format_3 W) else UsesFormat 3 ;;
    need negb (is_before 2 (instance_format W) && has_format_2_key W) else UsesFormat 2 ;;
    need forallb (fun '(p, r) => present (stock p) && present (stock r) && negb (funded p)) funds
    else BadFunds ;;
    need (good_count <=? the_item_count W)%nat
         && forallb (fun e => fst e <? good_count)%nat (the_goods W)
         && forallb (if_any (Z.leb 0)) (the_pool W) else BadPool ;;
    need if_any (Z.leb 0) (the_budget W) else BadBudget ;;
    for_each (numbered (or_else [] (the_limits W))) (fun '(k, l) =>
      need proper_limit l else BadLimit k) ;;
    need if_any (fun l => distinct l && forallb (fun r => present (stock r)) l) (the_hand_out W)
    else BadHandOut ;;
    need forallb (fun e => not_negative (snd e)) (or_else [] (the_costs W)) else BadCosts ;;
    need if_any not_negative (the_spend W) else BadSpend ;;
    need forallb (fun e => above_zero (snd e)) (or_else [] (the_entitlements W))
    else BadEntitlements ;;
    need not_negative (or_else zero (the_tolerance W)) else BadTolerance ;;
    need forallb (fun e => (fst e <? entries)%nat && above_zero (snd e)) (or_else [] (the_money W))
    else BadMoney.

  Definition table_scale (entries : list (nat * decimal)) : Z := scale_of (map snd entries).

  Definition integers (default : decimal) (entries : list (nat * decimal)) : nat -> Z :=
    let scale := table_scale entries in
    lookup (scaled scale default) (map (fun e => (fst e, scaled scale (snd e))) entries).

  (** The cost step is 1 / [cost_steps]. *)
  Definition cost_steps : Z := table_scale (or_else [] (the_costs W)).

  Definition model_of : model :=
    let valuation := lookup [] (numbered (the_valuations W)) in
    let denominator := cached (fun a => table_scale (valuation a)) in
    let steps := Zpos (envy_steps W) in
    let need_of := entry_for (the_needs W) in
    {| base := {| agent_count := length (the_valuations W);
                  good_count := goods_in W;
                  value := cached (fun a => integers zero (valuation a));
                  initial := lookup [] (the_allocation W);
                  supply := lookup None (numbered (the_pool W));
                  budget := the_budget W |};
       item_count := the_item_count W;
       denominator := denominator;
       envy_steps_in := cached (fun a => steps / denominator a);
       funded_by := cached (payments_into W);
       limits := map limit_of (or_else [] (the_limits W));
       hand_out := member (or_else [] (the_hand_out W));
       cost := integers unity (or_else [] (the_costs W));
       spend := option_map (scaled cost_steps) (the_spend W);
       needs := fun a => option_map (fun d => round_up (denominator a) (ratio d)) (need_of a);
       least_total := option_map (fun d => round_up steps (ratio d)) (the_total_value W);
       entitlement := integers unity (or_else [] (the_entitlements W));
       fairness := or_else (Some EF) (the_fairness W);
       tolerance := ratio (or_else zero (the_tolerance W));
       priced := present (the_costs W) |}.

  (** An extension may name an entry of the pool whose supply is 0, with count 0. *)
  Definition without_exhausted (t : table) : table :=
    let good_count := goods_in W in
    let entries := length (the_pool W) in
    filter (fun '(_, r, n) => negb (n =? 0) || (r <? good_count)%nat || negb (r <? entries)%nat) t.

  Definition in_steps (per_unit : Z) (d : decimal) : Z + fault :=
    match exactly per_unit d with Some n => inl n | None => inr NotWholeSteps end.

  Definition stated_amount (b : written_bound) : Z + fault :=
    match bound_size b, bound_cost b, the_costs W with
    | Some s, None, None => inl s
    | None, Some k, Some _ => in_steps cost_steps k
    | _, _, _ => inr WrongMeasure
    end.

  Definition stated_loss (b : decimal * list step) : Z + fault :=
    match in_steps (Zpos (envy_steps W)) (fst b) with inl t => inl (- t) | inr f => inr f end.
End Instance.

Definition read_least {B E} (in_minimality in_lower_bound : part) (amount : B -> Z + fault)
    (proof : B -> E) (minimality lower_bound : option B) : least_claim E + part * fault :=
  match minimality, lower_bound with
  | None, None => inl NoClaim
  | Some b, None =>
      match amount b with
      | inl s => inl (Minimality s (proof b))
      | inr f => inr (in_minimality, f)
      end
  | None, Some b =>
      match amount b with
      | inl s => inl (LowerBound s (proof b))
      | inr f => inr (in_lower_bound, f)
      end
  | Some _, Some _ => inr (in_lower_bound, TwoClaims)
  end.

Definition answer_of (W : written_instance) (c : written_claim) : answer + part * fault :=
  match c with
  | SaysFeasible t minimality lower_bound maximality upper_bound =>
      match read_least InMinimality InLowerBound (stated_amount W) bound_steps
                       minimality lower_bound,
            read_least InMaximality InUpperBound (stated_loss W) snd maximality upper_bound with
      | inl least, inl best => inl (Feasible (without_exhausted W t) least best)
      | inr found, _ | _, inr found => inr found
      end
  | SaysInfeasible evidence None => inl (Infeasible evidence)
  | SaysInfeasible evidence (Some plan) =>
      let per_unit := envy_steps W in
      match in_steps (Zpos per_unit) (closest_tolerance plan),
            read_least InClosestMinimality InClosestLowerBound
                       (fun b => in_steps (Zpos per_unit) (fst b)) snd
                       (closest_minimality plan) (closest_lower_bound plan) with
      | inl n, inl claim =>
          inl (Closest evidence (without_exhausted W (closest_extension plan)) per_unit n claim)
      | inr f, _ => inr (InClosest, f)
      | _, inr found => inr found
      end
  | SaysUnknown => inl Unknown
  end.

Definition written_fault (W : written_instance) (minimal best : bool) (A : written_answer) :=
  let used := format_of_claim (the_claim A) in
  need negb (is_before used (answer_format A)) else (InAnswer, NeedsFormat used) ;;
  match answer_of W (the_claim A) with
  | inl ans => answer_fault (model_of W) minimal best ans
  | inr found => Some found
  end.

(** [budget], [require_minimal] and [require_best] are the options of the command. *)
Definition verify (W : written_instance) (budget : option Z) (require_minimal require_best : bool)
                  (A : written_answer) : verdict :=
  match instance_flaw W with
  | Some why => BadInstance why
  | None =>
      match written_fault (with_option W budget) require_minimal require_best A with
      | Some (place, why) => Rejected place why
      | None => Accepted
      end
  end.
