(** The checker accepts something of each kind, so no soundness theorem is vacuous. *)

From Envy Require Import Paper.

(** One row of values for each agent: the goods first, then the items that are only held. *)
Definition build (values : list (list Z)) (bundles : list (list item))
                 (supplies : list (option Z)) (k : option Z) : instance :=
  {| agent_count := length values; good_count := length supplies;
     value := fun a r => nth r (nth a values []) 0; initial := fun a => nth a bundles [];
     supply := fun r => nth r supplies None; budget := k |}.

Definition A : agent := 0%nat.
Definition B : agent := 1%nat.
Definition C : agent := 2%nat.
Definition r : item := 0%nat.
Definition s : item := 1%nat.

(** B values A's item at 5 and the good at 2. A values them at 7 and 1. *)
Definition easy := build [[1; 7]; [2; 5]] [[1%nat]] [None] None.
Definition three_for_B : table := [(B, r, 3)].

Example accepts_extension : check easy false (Feasible three_for_B NoClaim NoClaim) = true.
Proof. reflexivity. Qed.

Example rejects_too_few : check easy false (Feasible [(B, r, 2)] NoClaim NoClaim) = false.
Proof. reflexivity. Qed.

Definition too_few : list step := [Envy B A; Budget; Close [(0, 1); (1, 2)]].

Example accepts_minimality :
  check easy true (Feasible three_for_B (Minimality 3 too_few) NoClaim) = true.
Proof. reflexivity. Qed.

Example accepts_lower_bound :
  check easy false (Feasible [(B, r, 5)] (LowerBound 3 too_few) NoClaim) = true.
Proof. reflexivity. Qed.

Example rejects_false_minimality :
  check easy false (Feasible [(B, r, 4)] (Minimality 4 too_few) NoClaim) = false.
Proof. reflexivity. Qed.

Example accepts_indifferent_agent :
  check (build [[1; 1]; [0; 1]] [[1%nat]] [None] None) false
        (Infeasible (IndifferentAgent B A 1)) = true.
Proof. reflexivity. Qed.

(** The paper's opening example: a gap of 1, and a good worth 2. *)
Definition parity := build [[2; 1]; [2; 1]] [[1%nat]] [None] None.

Example accepts_gcd_range : check parity false (Infeasible (GcdRange B A 2 1 1)) = true.
Proof. reflexivity. Qed.

(** Each agent wants the next one's item. *)
Example accepts_negative_cycle :
  check (build [[1; 1; 2; 0]; [1; 0; 1; 2]; [1; 2; 0; 1]] [[1]; [2]; [3]]%nat [None] None) false
        (Infeasible (NegativeCycle [A; B; C] [-1; -1; -1])) = true.
Proof. reflexivity. Qed.

(** The example of docs/formats.md. *)
Example accepts_branch_proof :
  check (build [[5; 1; 2]; [5; 1; 2]] [[2%nat]] [None; Some 1] None) false
        (Infeasible (BranchProof
           [Envy B A; Envy A B;
            Derive [(0, 1)] [(A, s, 1)] [(B, s, 1)];
            Derive [(1, 1)] [(B, s, 1)] [(A, s, 1)];
            Close [(2, 1); (3, 1)]])) = true.
Proof. reflexivity. Qed.

(** B and C both need the only copy. *)
Example accepts_supply_rule :
  check (build [[0; 1]; [1; 1]; [1; 1]] [[1%nat]] [Some 1] None) false
        (Infeasible (BranchProof [Envy B A; Envy C A; Supply r; Close [(0, 1); (1, 1); (2, 1)]]))
  = true.
Proof. reflexivity. Qed.

Definition by_cases (second_case : citations) : answer :=
  Infeasible (BranchProof
    [Envy B A; Envy A B; Split [(B, r, 1); (A, r, -1)] 0; Close [(0, 1); (2, 2)];
     Close second_case]).

Example accepts_split_rule : check parity false (by_cases [(1, 1); (3, 2)]) = true.
Proof. reflexivity. Qed.

Example rejects_row_of_closed_case : check parity false (by_cases [(0, 1); (2, 2)]) = false.
Proof. reflexivity. Qed.

Example theorem_3_applies : unlimited parity.
Proof. split; [reflexivity | now intros ? [<-|[]]]. Qed.
