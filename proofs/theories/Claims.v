(** What an answer file claims about an instance file, in the terms of Spec2.v. *)

From Envy Require Export Written.

Definition if_stated {A} (o : option A) (claim : A -> Prop) : Prop :=
  match o with Some a => claim a | None => True end.

Section Claims.
  Variable W : written_instance.
  Let R := meaning W.

  (** No valid extension has less than s, and s is related so to what x has. *)
  Definition least (related : Q -> Q -> Prop) (x : extension) (amount : extension -> Q) (s : Q) :=
    related s (amount x) /\ forall y, Format2.valid R y -> (s <= amount y)%Q.

  Definition bound_claims related x (b : written_bound) : Prop :=
    let size y := inject_Z (Format2.size R y) in
    match the_costs W, bound_size b, bound_cost b with
    | None, Some s, None => least related x size (inject_Z s)
    | Some _, None, Some k => least related x (Format2.total_cost R) (ratio k)
    | _, _, _ => False
    end.

  (** No multiple of the envy step below s is tolerance enough. *)
  Definition tolerance_needed (s : Q) : Prop :=
    forall k, (k # envy_steps W < s)%Q ->
      Format2.infeasible (Format2.with_tolerance R (k # envy_steps W)).

  Definition closest_claims (plan : written_closest) : Prop :=
    let t := ratio (closest_tolerance plan) in
    (exists k, 0 < k /\ t == k # envy_steps W) /\
    Format2.valid (Format2.with_tolerance R t) (extension_of (closest_extension plan)) /\
    if_stated (closest_minimality plan)
              (fun b => ratio (fst b) == t /\ tolerance_needed (ratio (fst b))) /\
    if_stated (closest_lower_bound plan)
              (fun b => (ratio (fst b) < t)%Q /\ tolerance_needed (ratio (fst b))).

  Definition says (claim : written_claim) : Prop :=
    match claim with
    | SaysFeasible t minimality lower_bound =>
        let x := extension_of t in
        Format2.valid R x /\
        if_stated minimality (bound_claims Qeq x) /\ if_stated lower_bound (bound_claims Qlt x)
    | SaysInfeasible _ closest => Format2.infeasible R /\ if_stated closest closest_claims
    | SaysUnknown => False
    end.
End Claims.

(** What --require-minimal asks for. *)
Definition states_minimality (claim : written_claim) : Prop :=
  match claim with
  | SaysFeasible _ minimality _ => minimality <> None
  | SaysInfeasible _ closest => if_stated closest (fun plan => closest_minimality plan <> None)
  | SaysUnknown => True
  end.
