(** [verify] accepts each rule and claim of format 3, and refuses each where it is false. *)

From Envy Require Import VerifySound.

Definition A : agent := 0%nat.
Definition B : agent := 1%nat.
Definition cash : item := 0%nat.
Definition payment : item := 1%nat.
Definition flat : item := 2%nat.
Definition loan : item := 3%nat.
Definition whole (n : Z) : decimal := {| digits := n; exponent := 0 |}.

(** Both value the flat at 10 and a loan at -4. Up to [most] may be paid, and becomes cash. *)
Definition estate held most notion limits needs total : written_instance :=
  {| instance_format := Some 3; the_item_count := 4;
     the_valuations :=
       repeat [(cash, whole 1); (payment, whole (-1)); (flat, whole 10); (loan, whole (-4))] 2;
     the_allocation := [(A, held)]; the_pool := [Some 0; Some most]; the_budget := None;
     the_limits := limits; the_hand_out := None; the_costs := None; the_spend := None;
     the_entitlements := None; the_fairness := Some notion; the_tolerance := None;
     the_money := None; the_funds := Some [(payment, cash)]; the_needs := needs;
     the_total_value := total |}.

Definition mortgaged := estate [flat; loan] 5 (Some EF).
Definition indebted notion := estate [loan; loan; loan] 1 notion None None None.

Definition judge (W : written_instance) (claim : written_claim) : verdict :=
  verify W None false false (stating claim).

Definition plan (t : table) : written_claim := SaysFeasible t None None None None.
Definition buy_out : table := [(A, payment, 3); (B, cash, 3)].

(** These steps, and then their plain sum as the contradiction. *)
Definition closed (steps : list step) : list step :=
  steps ++ [Close (map (fun k => (Z.of_nat k, 1)) (seq 0 (length steps)))].
Definition no (steps : list step) : written_claim :=
  SaysInfeasible (BranchProof (closed steps)) None.
Definition fails_at_once : verdict := Rejected InCertificate (StepFails 0).

Example accepts_payment : judge (mortgaged None None None) (plan buy_out) = Accepted.
Proof. reflexivity. Qed.

Example rejects_payment_to_nobody :
  judge (estate [flat; loan] 6 (Some EF) None None None) (plan [(A, payment, 6)])
  = Rejected InExtension (Breaks (Funds cash)).
Proof. reflexivity. Qed.

Example accepts_ef1_by_own_debt :
  judge (estate [loan] 1 (Some EF1) None None None) (plan []) = Accepted.
Proof. reflexivity. Qed.

Example accepts_relief_rule : judge (indebted (Some EF1)) (no [EnvyRelief A B 4]) = Accepted.
Proof. reflexivity. Qed.

Example rejects_envy_row_with_no_fairness :
  judge (indebted None) (no [EnvyRelief A B 4]) = fails_at_once.
Proof. reflexivity. Qed.

Example accepts_without_own_rule :
  judge (indebted (Some EFX)) (no [EnvyWithoutOwn A B loan]) = Accepted.
Proof. reflexivity. Qed.

Example rejects_absent_own_item :
  judge (indebted (Some EFX)) (no [EnvyWithoutOwn A B payment]) = fails_at_once.
Proof. reflexivity. Qed.

Example accepts_needs_rule :
  judge (mortgaged None (Some [(B, whole 6)]) None) (no [Needs B]) = Accepted.
Proof. reflexivity. Qed.

Example accepts_total_value_rule :
  judge (mortgaged None None (Some (whole 7))) (no [TotalValue; Supply cash]) = Accepted.
Proof. reflexivity. Qed.

Definition together_on (r : item) (each_at_least at_most : option Z) : written_limit :=
  {| limit_agents := None; limit_items := Some [r]; limit_at_most := at_most;
     limit_each_at_most := None; limit_at_least := None; limit_each_at_least := each_at_least;
     limit_together := Some true |}.

Definition pay_3_and_get_2 : written_instance :=
  mortgaged (Some [together_on payment (Some 3) None; together_on cash None (Some 2)]) None None.

Example accepts_funds_rule_and_joint_limits :
  judge pay_3_and_get_2 (no [Limit 0 None (Some payment); Limit 1 None None; Funds cash])
  = Accepted.
Proof. reflexivity. Qed.

Example rejects_joint_minimum_on_one :
  judge pay_3_and_get_2 (no [Limit 0 (Some A) (Some payment)]) = fails_at_once.
Proof. reflexivity. Qed.

Definition no_more_than (t : Z) := Some (whole t, closed [TotalValue; Supply cash]).

Example accepts_maximality :
  verify (mortgaged None None None) None false true
         (stating (SaysFeasible buy_out None None (no_more_than 6) None)) = Accepted.
Proof. reflexivity. Qed.

Example accepts_upper_bound :
  judge (mortgaged None None None) (SaysFeasible buy_out None None None (no_more_than 7))
  = Accepted.
Proof. reflexivity. Qed.

Example rejects_maximality_of_another_total :
  judge (mortgaged None None None) (SaysFeasible buy_out None None (no_more_than 7) None)
  = Rejected InMaximality WrongAmount.
Proof. reflexivity. Qed.
