(** From the two files to a verdict. [verify] is the function that is extracted and run. *)

From Envy Require Export Written Checker.

(** What makes an instance bad. *)
Inductive flaw :=
| BadAgentCount | TooManyVariables | NotFormat1
| BadValue (a : agent) (i : item) | BadPool | BadBudget
| BadLimit (number : nat) | BadHandOut | BadCosts | BadSpend | BadEntitlements | BadTolerance
| BadMoney.

Inductive verdict := Accepted | Rejected (place : part) (why : fault) | BadInstance (why : flaw).

Definition if_any {A} (test : A -> bool) (o : option A) : bool :=
  match o with Some a => test a | None => true end.

Definition not_negative (d : decimal) : bool := 0 <=? digits d.
Definition above_zero (d : decimal) : bool := 0 <? digits d.

Definition proper_limit (l : written_limit) : bool :=
  if_any distinct (limit_agents l) && if_any distinct (limit_items l) &&
  match limit_at_most l, limit_each_at_most l with
  | Some n, None | None, Some n => 0 <=? n
  | _, _ => false
  end.

Section Instance.
  Variable W : written_instance.

  Definition has_new_key : bool :=
    present (the_limits W) || present (the_hand_out W) || present (the_costs W)
    || present (the_spend W) || present (the_entitlements W) || present (the_fairness W)
    || present (the_tolerance W) || present (the_money W).

  Definition instance_flaw : option flaw :=
    let people := Z.of_nat (length (the_valuations W)) in
    let entries := length (the_pool W) in
    let stock := lookup None (numbered (the_pool W)) in
    let good_count := goods_in W in
    need (1 <=? people) && (people <=? 20000) else BadAgentCount ;;
    need people * Z.of_nat entries <=? 20000000 else TooManyVariables ;;
    need negb (instance_says_format_1 W && has_new_key) else NotFormat1 ;;
    for_each (numbered (the_valuations W)) (fun '(a, values) =>
      for_each values (fun '(i, d) => need not_negative d else BadValue a i)) ;;
    need forallb (fun '(r, n) => if_any (Z.leb 0) n && ((r <? good_count)%nat || negb (in_stock n)))
                 (numbered (the_pool W)) else BadPool ;;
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
    {| base := {| agent_count := length (the_valuations W);
                  good_count := goods_in W;
                  value := cached (fun a => integers zero (valuation a));
                  initial := lookup [] (the_allocation W);
                  supply := lookup None (numbered (the_pool W));
                  budget := the_budget W |};
       denominator := cached (fun a => table_scale (valuation a));
       limits := map limit_of (or_else [] (the_limits W));
       hand_out := member (or_else [] (the_hand_out W));
       cost := integers unity (or_else [] (the_costs W));
       spend := option_map (scaled cost_steps) (the_spend W);
       entitlement := integers unity (or_else [] (the_entitlements W));
       fairness := or_else EF (the_fairness W);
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
End Instance.

Definition new_step (s : step) : bool :=
  match s with
  | EnvyCap _ _ _ | EnvyWithout _ _ _ | Limit _ _ | HandOut _ | Spend => true
  | _ => false
  end.

Definition needs_format_2 (c : written_claim) : bool :=
  let old_bound b := negb (present (bound_cost b) || existsb new_step (bound_steps b)) in
  match c with
  | SaysFeasible _ minimality lower_bound =>
      negb (if_any old_bound minimality && if_any old_bound lower_bound)
  | SaysInfeasible _ (Some _) => true
  | SaysInfeasible (BranchProof steps) None => existsb new_step steps
  | _ => false
  end.

Definition read_least {B E} (in_minimality in_lower_bound : part) (amount : B -> Z + fault)
    (proof : B -> E) (minimality lower_bound : option B) : least_claim E + part * fault :=
  match minimality, lower_bound with
  | None, None => inl NoSizeClaim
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
  | Some _, Some _ => inr (in_lower_bound, TwoClaimsOfLeast)
  end.

Definition answer_of (W : written_instance) (c : written_claim) : answer + part * fault :=
  match c with
  | SaysFeasible t minimality lower_bound =>
      match read_least InMinimality InLowerBound (stated_amount W) bound_steps
                       minimality lower_bound with
      | inl claim => inl (Feasible (without_exhausted W t) claim)
      | inr found => inr found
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

Definition written_fault (W : written_instance) (require_minimal : bool) (A : written_answer) :=
  need negb (answer_says_format_1 A && needs_format_2 (the_claim A))
  else (InAnswer, NeedsFormat2) ;;
  match answer_of W (the_claim A) with
  | inl ans => answer_fault (model_of W) require_minimal ans
  | inr found => Some found
  end.

(** [budget] and [require_minimal] are the two options of the command. *)
Definition verify (W : written_instance) (budget : option Z) (require_minimal : bool)
                  (A : written_answer) : verdict :=
  match instance_flaw W with
  | Some why => BadInstance why
  | None =>
      match written_fault (with_option W budget) require_minimal A with
      | Some (place, why) => Rejected place why
      | None => Accepted
      end
  end.
