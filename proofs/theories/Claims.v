(** What an answer file claims about an instance file, in the terms of Spec3.v. *)

From Envy Require Export Written.

Section Claims.
  Variable W : written_instance.
  Let R := meaning W.

  (** No valid extension has less than s, and s is related so to what x has. *)
  Definition least (related : Q -> Q -> Prop) (x : extension) (amount : extension -> Q) (s : Q) :=
    related s (amount x) /\ forall y, Format3.valid R y -> (s <= amount y)%Q.

  Definition bound_claims related x (b : written_bound) : Prop :=
    let size y := inject_Z (Format3.size R y) in
    match the_costs W, bound_size b, bound_cost b with
    | None, Some s, None => least related x size (inject_Z s)
    | Some _, None, Some k => least related x (Format3.total_cost R) (ratio k)
    | _, _, _ => False
    end.

  (** No valid extension has a total value above t, and that of x is related so to t. *)
  Definition best_claims (related : Q -> Q -> Prop) x (b : decimal * list step) : Prop :=
    let t := ratio (fst b) in
    related (Format3.total_value R x) t /\
    forall y, Format3.valid R y -> (Format3.total_value R y <= t)%Q.

  (** No multiple of the envy step below s is tolerance enough. *)
  Definition tolerance_needed (s : Q) : Prop :=
    forall k, (k # envy_steps W < s)%Q ->
      Format3.infeasible (Format3.with_tolerance R (k # envy_steps W)).

  Definition closest_claims (plan : written_closest) : Prop :=
    let t := ratio (closest_tolerance plan) in
    (exists k, 0 < k /\ t == k # envy_steps W) /\
    Format3.valid (Format3.with_tolerance R t) (extension_of (closest_extension plan)) /\
    if_stated (closest_minimality plan)
              (fun b => ratio (fst b) == t /\ tolerance_needed (ratio (fst b))) /\
    if_stated (closest_lower_bound plan)
              (fun b => (ratio (fst b) < t)%Q /\ tolerance_needed (ratio (fst b))).

  Definition says (claim : written_claim) : Prop :=
    match claim with
    | SaysFeasible t minimality lower_bound maximality upper_bound =>
        let x := extension_of t in
        Format3.valid R x /\
        if_stated minimality (bound_claims Qeq x) /\ if_stated lower_bound (bound_claims Qlt x) /\
        if_stated maximality (best_claims Qeq x) /\ if_stated upper_bound (best_claims Qlt x)
    | SaysInfeasible _ closest => Format3.infeasible R /\ if_stated closest closest_claims
    | SaysUnknown => False
    end.
End Claims.

(** What --require-minimal asks for. *)
Definition states_minimality (claim : written_claim) : Prop :=
  match claim with
  | SaysFeasible _ minimality _ _ _ => minimality <> None
  | SaysInfeasible _ closest => if_stated closest (fun plan => closest_minimality plan <> None)
  | SaysUnknown => True
  end.

(** What --require-best asks for. *)
Definition states_maximality (claim : written_claim) : Prop :=
  match claim with SaysFeasible _ _ _ maximality _ => maximality <> None | _ => True end.
