(** [verify] accepts each rule and claim of format 2, and refuses each where it is false. *)

From Envy Require Import VerifySound.

Definition A : agent := 0%nat.
Definition B : agent := 1%nat.
Definition pen : item := 0%nat.
Definition ring : item := 1%nat.
Definition whole (n : Z) : decimal := {| digits := n; exponent := 0 |}.
Definition tenths (n : Z) : decimal := {| digits := n; exponent := -1 |}.

(** Both value a pen at 2 and a ring at 1. A holds three pens, and the pool has only pens. *)
Definition three_pens pens notion limits hand_out costs spend entitlements : written_instance :=
  {| instance_format := Some 2; the_item_count := 2;
     the_valuations := repeat [(pen, whole 2); (ring, whole 1)] 2;
     the_allocation := [(A, [pen; pen; pen])]; the_pool := [Some pens]; the_budget := None;
     the_limits := limits; the_hand_out := hand_out; the_costs := costs; the_spend := spend;
     the_entitlements := entitlements; the_fairness := Some (Some notion);
     the_tolerance := None;
     the_money := None; the_funds := None; the_needs := None; the_total_value := None |}.

Definition under pens notion := three_pens pens notion None None None None None.

Definition judge (W : written_instance) (claim : written_claim) : verdict :=
  verify W None false false (stating claim).

Definition no (steps : list step) : written_claim := SaysInfeasible (BranchProof steps) None.
Definition alone (s : step) : list step := [s; Close [(0, 1)]].
Definition with_envy (s : step) (m : Z) : list step := [s; Envy B A; Close [(0, m); (1, 1)]].
Definition fails_at_once : verdict := Rejected InCertificate (StepFails 0).

Example accepts_ef1 :
  judge (under 2 EF1) (SaysFeasible [(B, pen, 2)] None None None None) = Accepted.
Proof. reflexivity. Qed.

(** The example of docs/formats.md. *)
Example accepts_cap_rule : judge (under 1 EF1) (no (alone (EnvyCap B A 2))) = Accepted.
Proof. reflexivity. Qed.

Example rejects_negative_cap : judge (under 2 EF1) (no (alone (EnvyCap B A (-1)))) = fails_at_once.
Proof. reflexivity. Qed.

Example rejects_plain_envy_under_ef1 : judge (under 2 EF1) (no (alone (Envy B A))) = fails_at_once.
Proof. reflexivity. Qed.

Example accepts_without_rule : judge (under 1 EFX) (no (alone (EnvyWithout B A pen))) = Accepted.
Proof. reflexivity. Qed.

Example rejects_absent_item :
  judge (under 2 EFX) (no (alone (EnvyWithout B A ring))) = fails_at_once.
Proof. reflexivity. Qed.

Definition one_pen_for (a : agent) : written_instance :=
  three_pens 3 EF (Some [{| limit_agents := Some [a]; limit_items := None;
                            limit_at_most := Some 1; limit_each_at_most := None;
                            limit_at_least := None; limit_each_at_least := None;
                            limit_together := None |}])
             None None None None.

Example accepts_limit_rule :
  judge (one_pen_for B) (no (with_envy (Limit 0 (Some B) None) 2)) = Accepted.
Proof. reflexivity. Qed.

Example rejects_limit_on_another :
  judge (one_pen_for A) (no (with_envy (Limit 0 (Some B) None) 2)) = fails_at_once.
Proof. reflexivity. Qed.

(** Four pens must go, and only three can be paid for. *)
Example accepts_hand_out_and_spend_rules :
  judge (three_pens 4 EF1 None (Some [pen]) None (Some (tenths 39)) None)
        (no [HandOut pen; Spend; Close [(0, 1); (1, 1)]]) = Accepted.
Proof. reflexivity. Qed.

Definition least_of (size : option Z) (cost : option decimal) : verdict :=
  judge (three_pens 3 EF None None (Some [(pen, tenths 5)]) None None)
        (SaysFeasible [(B, pen, 3)]
           (Some {| bound_size := size; bound_cost := cost; bound_steps := alone (Envy B A) |})
           None None None).

Example accepts_least_cost : least_of None (Some (tenths 15)) = Accepted.
Proof. reflexivity. Qed.

Example rejects_size_for_cost : least_of (Some 3) None = Rejected InMinimality WrongMeasure.
Proof. reflexivity. Qed.

Definition closest_at (t : Z) (pens : Z) : written_claim :=
  let refutation := BranchProof (alone (Envy B A)) in
  SaysInfeasible refutation
    (Some {| closest_extension := [(B, pen, pens)]; closest_tolerance := whole t;
             closest_minimality := Some (whole t, refutation); closest_lower_bound := None |}).

Example accepts_closest : judge (under 1 EF) (closest_at 4 1) = Accepted.
Proof. reflexivity. Qed.

Example rejects_false_closest :
  judge (under 1 EF) (closest_at 6 0) = Rejected InClosestMinimality (StepFails 1).
Proof. reflexivity. Qed.

(** A holds the ring, and pens are unlimited: the paper's opening example. *)
Definition parity notion entitlements : written_instance :=
  {| instance_format := Some 2; the_item_count := 2;
     the_valuations := repeat [(pen, whole 2); (ring, whole 1)] 2;
     the_allocation := [(A, [ring])]; the_pool := [None]; the_budget := None;
     the_limits := None; the_hand_out := None; the_costs := None; the_spend := None;
     the_entitlements := entitlements; the_fairness := Some (Some notion);
     the_tolerance := None;
     the_money := None; the_funds := None; the_needs := None; the_total_value := None |}.

Definition range : written_claim := SaysInfeasible (GcdRange B A 2 1 1) None.

Example accepts_range_with_equal_entitlements :
  judge (parity EF (Some [(A, tenths 25); (B, tenths 25)])) range = Accepted.
Proof. reflexivity. Qed.

Example rejects_range_under_ef1 :
  judge (parity EF1 None) range = Rejected InCertificate DoesNotHold.
Proof. reflexivity. Qed.

Example rejects_range_with_unequal_entitlements :
  judge (parity EF (Some [(B, whole 2)])) range = Rejected InCertificate DoesNotHold.
Proof. reflexivity. Qed.
