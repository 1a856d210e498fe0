(** Answers as data, key for key as in docs/formats.md. *)

From Envy Require Export Slack.

(** The variable x(a, r). *)
Definition variable := (agent * item)%type.

(** A missing entry is 0. Entries for the same variable add up. *)
Definition table := list (variable * Z).

(** Pairs of a row's number and its multiplier. *)
Definition citations := list (Z * Z).

Inductive step :=
| Envy (a b : agent)
| Supply (r : item)
| Budget
| Derive (rows : citations) (lower upper : table)
| Split (form : table) (k : Z)
| Close (rows : citations).

Inductive certificate :=
| IndifferentAgent (a b : agent) (gap : Z)
| GcdRange (a b : agent) (gcd low high : Z)
| NegativeCycle (cycle : list agent) (weights : list Z)
| BranchProof (steps : list step).

Inductive size_claim :=
| NoSizeClaim
| Minimality (size : Z) (steps : list step)
| LowerBound (size : Z) (steps : list step).

Inductive answer :=
| Feasible (counts : table) (claim : size_claim)
| Infeasible (evidence : certificate)
| Unknown.

Definition same_variable (v w : variable) : bool := (fst v =? fst w)%nat && (snd v =? snd w)%nat.

Definition extension_of (t : table) : extension :=
  fun a r => sum (fun e => if same_variable (fst e) (a, r) then snd e else 0) t.

(** What an answer says about an instance. *)
Definition claims (P : instance) (ans : answer) : Prop :=
  match ans with
  | Feasible t claim =>
      let x := extension_of t in
      valid P x /\
      match claim with
      | NoSizeClaim => True
      | Minimality s _ => s = size P x /\ needs_at_least P s
      | LowerBound s _ => 0 <= s < size P x /\ needs_at_least P s
      end
  | Infeasible _ => infeasible P
  | Unknown => False
  end.

Definition is_variable (P : instance) (v : variable) : bool :=
  is_agent P (fst v) && is_good P (snd v).

Definition over_variables (P : instance) (t : table) : bool :=
  forallb (fun e => is_variable P (fst e)) t.

Lemma same_variable_spec v w : reflect (v = w) (same_variable v w).
Proof.
  destruct v as [a r], w as [b s]. unfold same_variable. simpl.
  destruct (Nat.eqb_spec a b), (Nat.eqb_spec r s); constructor; congruence.
Qed.

Lemma is_variable_spec P a r :
  is_variable P (a, r) = true <-> In a (agents P) /\ In r (goods P).
Proof. unfold is_variable. now rewrite andb_true_iff, is_agent_spec, is_good_spec. Qed.
