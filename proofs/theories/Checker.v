(** The whole checker, and its soundness. [check] is the function that is extracted and run. *)

From Envy Require Export ExtensionCheck ShortCheck BranchSound.

Definition with_budget (P : instance) (k : option Z) : instance :=
  {| agent_count := agent_count P; good_count := good_count P; value := value P;
     initial := initial P; supply := supply P; budget := k |}.

(** The option --budget K. *)
Definition tighten (P : instance) (k : option Z) : instance := with_budget P (tighter (budget P) k).

(** The instance whose extensions have fewer than s goods. *)
Definition below (P : instance) (s : Z) : instance := with_budget P (Some (s - 1)).

Definition check_certificate (P : instance) (c : certificate) : bool :=
  match c with
  | IndifferentAgent a b stated => check_indifferent_agent P a b stated
  | GcdRange a b gcd low high => check_gcd_range P a b gcd low high
  | NegativeCycle cycle weights => check_negative_cycle P cycle weights
  | BranchProof steps => check_branch_proof P steps
  end.

Definition check_size_claim (P : instance) (size : Z) (claim : size_claim) : bool :=
  match claim with
  | NoSizeClaim => true
  | Minimality s steps => (s =? size) && check_branch_proof (below P s) steps
  | LowerBound s steps => (0 <=? s) && (s <? size) && check_branch_proof (below P s) steps
  end.

Definition lacks_minimality (ans : answer) : bool :=
  match ans with
  | Feasible _ (NoSizeClaim | LowerBound _ _) => true
  | _ => false
  end.

Definition check (P : instance) (require_minimal : bool) (ans : answer) : bool :=
  negb (require_minimal && lacks_minimality ans) &&
  match ans with
  | Feasible t claim => check_extension P t && check_size_claim P (total t) claim
  | Infeasible c => check_certificate P c
  | Unknown => false
  end.

Theorem certificate_sound P c : check_certificate P c = true -> infeasible P.
Proof.
  destruct c; [apply indifferent_agent_sound | apply gcd_range_sound
              | apply negative_cycle_sound | apply branch_proof_sound].
Qed.

Lemma below_sound P s steps : check_branch_proof (below P s) steps = true -> needs_at_least P s.
Proof.
  intros H%branch_proof_sound x [Hcounts Hsupply _ Henvy]. apply Z.nlt_ge. intros Hsmall.
  apply (H x). split; trivial. change (size P x <= s - 1). lia.
Qed.

Theorem checker_sound P require_minimal ans : check P require_minimal ans = true -> claims P ans.
Proof.
  intros [_ H]%andb_true_iff.
  destruct ans as [t claim|c|]; [|now apply (certificate_sound P c)|easy].
  apply andb_true_iff in H as [[[Ht _]%andb_true_iff Hvalid]%check_extension_exact Hclaim].
  split; [exact Hvalid|]. rewrite <- (total_spec P t Ht).
  destruct claim; simpl in Hclaim; trivial;
    apply andb_true_iff in Hclaim as [Hsize Hproof%below_sound]; split; trivial; lia.
Qed.

Theorem minimality_sound P flag t s steps :
  check P flag (Feasible t (Minimality s steps)) = true ->
  valid P (extension_of t) /\ forall y, valid P y -> size P (extension_of t) <= size P y.
Proof. intros (Hvalid & -> & Hleast)%checker_sound. auto. Qed.

Theorem lower_bound_sound P flag t s steps :
  check P flag (Feasible t (LowerBound s steps)) = true ->
  valid P (extension_of t) /\ forall y, valid P y -> s <= size P y.
Proof. intros (Hvalid & _ & Hleast)%checker_sound. auto. Qed.

Theorem require_minimal_sound P t claim :
  check P true (Feasible t claim) = true ->
  forall y, valid P y -> size P (extension_of t) <= size P y.
Proof. destruct claim; try discriminate. apply minimality_sound. Qed.

Theorem tighten_exact P k x : valid (tighten P k) x <-> valid P x /\ within k (size P x).
Proof.
  split.
  - intros [Hcounts Hsupply []%within_tighter Henvy]. now repeat split.
  - intros [[] Hk]. split; trivial. now apply within_tighter.
Qed.
