(** Answers as the checker holds them, in integers, and the faults that it finds in them. *)

From Envy Require Export Model.

(** The variable x(a, r). *)
Definition variable := (agent * item)%type.

(** A missing entry is 0. Entries for the same variable add up. *)
Definition table := list (variable * Z).

(** Pairs of a row's number and its multiplier. *)
Definition citations := list (Z * Z).

Inductive step :=
| Envy (a b : agent)
| EnvyCap (a b : agent) (cap : Z)
| EnvyRelief (a b : agent) (relief : Z)
| EnvyWithout (a b : agent) (i : item)
| EnvyWithoutOwn (a b : agent) (i : item)
| Supply (r : item)
| HandOut (r : item)
| Funds (r : item)
| Budget
| Spend
| Limit (number : Z) (a : option agent) (i : option item)
| Needs (a : agent)
| TotalValue
| Derive (rows : citations) (lower upper : table)
| Split (form : table) (k : Z)
| Close (rows : citations).

Inductive certificate :=
| IndifferentAgent (a b : agent) (gap : Z)
| GcdRange (a b : agent) (gcd low high : Z)
| NegativeCycle (cycle : list agent) (weights : list Z)
| BranchProof (steps : list step).

(** That nothing below s will do: s counts goods, cost steps or envy steps. *)
Inductive least_claim (evidence : Type) :=
| NoClaim
| Minimality (s : Z) (proof : evidence)
| LowerBound (s : Z) (proof : evidence).
Arguments NoClaim {evidence}.
Arguments Minimality {evidence}.
Arguments LowerBound {evidence}.

(** [best] is a claim of least loss. In a closest plan the envy step is 1 / [per_unit], and the
    tolerance is [t] steps. *)
Inductive answer :=
| Feasible (counts : table) (least best : least_claim (list step))
| Infeasible (evidence : certificate)
| Closest (evidence : certificate) (counts : table) (per_unit : positive) (t : Z)
          (claim : least_claim certificate)
| Unknown.

Inductive part :=
| InAnswer | InExtension | InCertificate | InMinimality | InLowerBound
| InMaximality | InUpperBound
| InClosest | InClosestExtension | InClosestMinimality | InClosestLowerBound.

Inductive fault :=
| StatusUnknown
| NeedsFormat (version : Z)
| TwoClaims                          (* an exact one and a bound *)
| Missing                            (* a claim that an option asks for *)
| WrongMeasure                       (* size where cost is due, or the reverse, or not just one *)
| NotWholeSteps                      (* of cost or of envy *)
| WrongAmount                        (* the stated amount does not fit the plan's own *)
| NotPositive
| NotAGood (r : item)
| NegativeCount (a : agent) (r : item)
| Breaks (rule : step)               (* the row that this step would establish *)
| StillEnvious (a b : agent)
| DoesNotHold                        (* of a short certificate *)
| StepFails (number : Z)
| NumberTooLong (number : Z)
| TooManyCoefficients (number : Z)
| TooMuchWork (number : Z)
| Unfinished.

(** A check gives the first fault that it finds. *)
Notation "first ;; second" := (match first with None => second | Some found => Some found end)
  (at level 61, right associativity, only parsing).
Notation "'need' condition 'else' found" := (if condition : bool then None else Some found)
  (at level 60, only parsing).

Notation "'let?' a := e 'in' rest" := (match e with Some a => rest | None => None end)
  (at level 200, a pattern, only parsing).

Fixpoint for_each {A F} (l : list A) (check : A -> option F) : option F :=
  match l with [] => None | a :: rest => check a ;; for_each rest check end.

Definition passes {F} (found : option F) : bool := match found with None => true | _ => false end.

Lemma both_pass {F} (first second : option F) :
  first ;; second = None <-> first = None /\ second = None.
Proof. now destruct first. Qed.

Lemma need_passes {F} condition (found : F) : need condition else found = None <-> condition = true.
Proof. now destruct condition. Qed.

Lemma for_each_passes {A F} l (check : A -> option F) :
  for_each l check = None <-> forall a, In a l -> check a = None.
Proof.
  rewrite <- Forall_forall. induction l as [|a l IH]; simpl; [now split|].
  now rewrite both_pass, Forall_cons_iff, IH.
Qed.

Lemma passes_spec {F} (found : option F) : passes found = true <-> found = None.
Proof. now destruct found. Qed.

Definition same_variable (v w : variable) : bool := (fst v =? fst w)%nat && (snd v =? snd w)%nat.

Definition extension_of (t : table) : extension :=
  fun a r => sum (fun e => if same_variable (fst e) (a, r) then snd e else 0) t.

Definition is_variable (P : instance) (v : variable) : bool :=
  is_agent P (fst v) && is_good P (snd v).

Definition over_variables (P : instance) (t : table) : bool :=
  forallb (fun e => is_variable P (fst e)) t.

Lemma is_variable_spec P a r :
  is_variable P (a, r) = true <-> In a (agents P) /\ In r (goods P).
Proof. unfold is_variable. now rewrite andb_true_iff, is_agent_spec, is_good_spec. Qed.
