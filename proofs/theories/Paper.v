(** The paper's problem as a special case: the later formats with no new key are Spec.v, and so the
    checker is sound for Spec.v. *)

From Envy Require Export VerifySound Released.

Definition plain (P : instance) : model :=
  {| base := P; item_count := good_count P; denominator := fun _ => 1; envy_steps_in := fun _ => 1;
     funded_by := fun _ => []; limits := []; hand_out := fun _ => false; cost := fun _ => 1;
     spend := None; needs := fun _ => None; least_total := None; entitlement := fun _ => 1;
     fairness := Some EF; tolerance := 0; priced := false |}.

Lemma plain_sane P : sane (plain P).
Proof. now split. Qed.

(** The agents' units do not matter. *)
Lemma keeps_is_valid (M : model) x :
  (forall r, funded_by M r = []) -> limits M = [] -> (forall r, hand_out M r = false) ->
  spend M = None -> (forall a, needs M a = None) -> least_total M = None ->
  (forall a, entitlement M a = 1) -> fairness M = Some EF -> tolerance M = 0%Q ->
  keeps M x <-> valid M x.
Proof.
  intros Hfunds Hlimits Hhand Hspend Hneeds Htotal Hentitlement Hnotion Htolerance.
  assert (E : forall a b, fair M x EF a b <-> ~ envies M x a b).
  { intros a b. unfold fair, envies. rewrite content_iff, !Hentitlement, Htolerance.
    unfold view. cbn [Qnum Qden]. lia. }
  assert (Hpaid : forall r, paid M x r = 0) by (intros; unfold paid; now rewrite Hfunds).
  split; intros [Hcounts Hsupply]; split; trivial; rewrite ?Hlimits, ?Hspend, ?Htotal; try easy.
  - intros r Hr%Hsupply. now rewrite Hpaid, Z.sub_0_r in Hr.
  - intros a b Ha Hb. destruct (Nat.eq_dec a b) as [<-|]; [apply Z.lt_irrefl | apply E; auto].
  - intros r Hr%Hsupply. now rewrite Hpaid, Z.sub_0_r.
  - intros r _. rewrite Hpaid. apply sum_nonneg. auto.
  - intros r _. now rewrite Hhand.
  - intros a _. now rewrite Hneeds.
  - rewrite Hnotion. intros ? a b [= <-] Ha Hb _. apply E. auto.
Qed.

Lemma plain_exact P x : keeps (plain P) x <-> valid P x.
Proof. now apply (keeps_is_valid (plain P)). Qed.

Theorem format_2_extends_the_paper P x : Format2.valid (Format2.plain P) x <-> valid P x.
Proof.
  rewrite <- plain_exact, <- (format_3_extends_format_2 _ (good_count P)) by easy.
  apply (scaling_exact (plain P) _ _ _ _ _ _ 1 1 1 (plain_sane P)).
  repeat split. intros. apply Qmult_1_r.
Qed.

(** The same for a file with no new key, whose decimals are scaled to integers. *)
Theorem format_1_is_the_paper W x :
  instance_flaw W = None -> has_format_2_key W = false -> uses_format_3 W = false ->
  Format3.valid (meaning W) x <-> valid (base (model_of W)) x.
Proof.
  intros HM%flawless_sane H H'. rewrite model_exact by trivial. clear HM.
  destruct W as [? ? ? ? ? ? limits hand costs spend shares notion tolerance money
                 funds needs total].
  destruct limits, hand, costs, spend, shares, notion, tolerance; try discriminate H.
  destruct funds, needs, total; try discriminate H'. now apply keeps_is_valid.
Qed.

(** What an answer says about an instance of the paper's problem. *)
Definition claims (P : instance) (ans : answer) : Prop :=
  match ans with
  | Feasible t claim _ =>
      let x := extension_of t in
      valid P x /\
      match claim with
      | NoClaim => True
      | Minimality s _ => s = size P x /\ needs_at_least P s
      | LowerBound s _ => 0 <= s < size P x /\ needs_at_least P s
      end
  | Infeasible _ | Closest _ _ _ _ _ => infeasible P
  | Unknown => False
  end.

Definition check_extension (P : instance) (t : table) : bool :=
  passes (extension_fault (plain P) t).
Definition table_of_counts (P : instance) (t : table) : bool := passes (counts_fault (plain P) t).
Definition check_certificate (P : instance) (c : certificate) : bool :=
  passes (certificate_fault (plain P) c).
Definition check_branch_proof (P : instance) (steps : list step) : bool :=
  passes (proof_fault (plain P) steps).
Definition check (P : instance) (require_minimal : bool) (ans : answer) : bool :=
  passes (answer_fault (plain P) require_minimal false ans).

Definition tighten (P : instance) (k : option Z) : instance := with_budget P (tighter (budget P) k).

Theorem check_extension_exact P t :
  check_extension P t = true <-> table_of_counts P t = true /\ valid P (extension_of t).
Proof.
  unfold check_extension, table_of_counts. rewrite !passes_spec, counts_fault_spec, <- plain_exact.
  now apply extension_exact; [apply plain_sane|].
Qed.

Theorem extension_sound P t : check_extension P t = true -> valid P (extension_of t).
Proof. apply check_extension_exact. Qed.

Theorem extension_complete P x : valid P x -> check_extension P (tabulate P x) = true.
Proof.
  intros H%plain_exact. apply passes_spec, (extension_accepted (plain P) x (plain_sane P) H).
Qed.

Lemma impossible_infeasible P : impossible (plain P) -> infeasible P.
Proof. now intros H x ?%plain_exact%H. Qed.

Theorem certificate_sound P c : check_certificate P c = true -> infeasible P.
Proof. intros H%passes_spec. eauto using impossible_infeasible, refutation_sound, plain_sane. Qed.

Theorem branch_proof_sound P steps : check_branch_proof P steps = true -> infeasible P.
Proof. apply (certificate_sound P (BranchProof steps)). Qed.

Theorem checker_sound P require_minimal ans : check P require_minimal ans = true -> claims P ans.
Proof.
  intros H%passes_spec%answer_sound; [|apply plain_sane].
  destruct ans as [t claim best| | |]; [|now apply impossible_infeasible, H..|easy].
  destruct (H (extension_of t)) as (Hvalid%plain_exact & Hclaim & _); [easy|]. split; trivial.
  unfold needs_at_least. destruct claim; trivial; (split; [apply Hclaim|]);
    intros y Hy%plain_exact; now apply Hclaim.
Qed.

Theorem minimality_sound P flag t s steps :
  check P flag (Feasible t (Minimality s steps) NoClaim) = true ->
  valid P (extension_of t) /\ forall y, valid P y -> size P (extension_of t) <= size P y.
Proof. intros (Hvalid & -> & Hleast)%checker_sound. auto. Qed.

Theorem lower_bound_sound P flag t s steps :
  check P flag (Feasible t (LowerBound s steps) NoClaim) = true ->
  valid P (extension_of t) /\ forall y, valid P y -> s <= size P y.
Proof. intros (Hvalid & _ & Hleast)%checker_sound. auto. Qed.

Theorem require_minimal_sound P t claim :
  check P true (Feasible t claim NoClaim) = true ->
  forall y, valid P y -> size P (extension_of t) <= size P y.
Proof.
  destruct claim; [|apply minimality_sound|]; now intros [_ ?]%passes_spec%both_pass.
Qed.

Theorem tighten_exact P k x : valid (tighten P k) x <-> valid P x /\ within k (size P x).
Proof.
  split.
  - intros [Hcounts Hsupply []%within_tighter Henvy]. now repeat split.
  - intros [[] Hk]. split; trivial. now apply within_tighter.
Qed.

Theorem checker_complete P :
  unlimited P ->
  (exists t, check P false (Feasible t NoClaim NoClaim) = true) \/
  (exists c, short c /\ check P false (Infeasible c) = true).
Proof.
  intros Hunlimited. unfold check.
  destruct (theorem_3_up_to_one (plain P) EF (plain_sane P)) as [[x Hx] | (c & ? & Hc)]; auto.
  - now split.
  - left. exists (tabulate (plain P) x). now rewrite table_accepted by auto using plain_sane.
  - right. exists c. cbn [answer_fault]. now rewrite Hc.
Qed.
