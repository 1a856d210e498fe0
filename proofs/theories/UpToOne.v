(** Theorem 3 decides EF1 too, with any tolerance, when the goods are unlimited and the entitlements
    equal. Giving everybody one more of each good changes no difference, and makes the item that is
    taken off as large as it can be. *)

From Envy Require Export CheckerSound Completeness.

Record unrestricted (M : model) : Prop := {
  free_supply : unlimited M;
  free_of_limits : forall l r, In l (limits M) -> In r (goods M) -> covers l r = false;
  free_of_hand_out : forall r, In r (goods M) -> hand_out M r = false;
  free_of_spend : spend M = None;
  equal_entitlements : forall a b, In a (agents M) -> In b (agents M) ->
    entitlement M b = entitlement M a;
  up_to_one : fairness M = EF \/ fairness M = EF1
}.

Section UpToOne.
  Variable M : model.
  Hypothesis HM : sane M.
  Hypothesis Hvalues : nonnegative_values M.
  Hypothesis Hfree : unrestricted M.

  Lemma relaxed_nonnegative : nonnegative_values (relaxed M).
  Proof.
    intros a i. cbn [relaxed value]. unfold cached. destruct (is_good M i); [apply Hvalues|].
    generalize (i - good_count M)%nat. intros b. pose proof (allowance_nonneg M HM a 1).
    assert (0 <= held M a b) by (apply sum_nonneg; auto). unfold most_forgiven.
    destruct (running_max (value M a) (goods M) 0) as (? & _).
    set (best := fold_left _ (goods M) 0) in *.
    assert (fold_left (fun n i => Z.max n (value M a i)) (initial M b) best <= held M a b + best).
    { destruct (running_max (value M a) (initial M b) best) as (_ & _ & [->|(j & Hj & ->)]); [lia|].
      apply (term_le_sum (value M a)) in Hj; auto. unfold held. lia. }
    destruct (a =? b)%nat, (fairness M); cbv zeta; fold best; lia.
  Qed.

  Lemma one_more_of_each x : valid (relaxed M) x -> keeps M (fun a r => x a r + 1).
  Proof.
    intros Hx. pose proof (valid_counts _ x Hx) as Hcounts.
    destruct Hfree as [[Hbudget Hsupply] Hlimits Hhand Hspend Hequal Hnotion]. split.
    - intros a r. specialize (Hcounts a r). lia.
    - intros r Hr. now rewrite Hsupply.
    - now rewrite Hbudget.
    - intros l a Hl _ _. unfold respects, room.
      destruct (each l); [intros i Hi|]; (rewrite sum_zero; [lia|]); intros r Hr%(Hlimits l r Hl).
      + destruct (Nat.eqb_spec i r); congruence.
      + now rewrite Hr.
    - intros r Hr. now rewrite Hhand.
    - now rewrite Hspend.
    - intros a b Ha Hb Hab.
      assert (H : content M (fun a r => x a r + 1) a b (forgiven M a b)).
      { apply relaxed_slack; auto. pose proof (valid_slack _ x a b Hx Ha Hb).
        unfold slack in *. rewrite !worth_add. lia. }
      unfold fair. destruct (forgiven_spec M a b) as (_ & _ & [E | (? & i & Hi & E)]),
        Hnotion as [Hnotion|Hnotion]; rewrite Hnotion, E in *; auto; [easy|].
      right. exists i. split; trivial. specialize (Hcounts b i). unfold has. intuition lia.
  Qed.

  (** EF1 can be reached exactly when EF can with the lowered gaps. *)
  Theorem up_to_one_iff_relaxed : (exists x, keeps M x) <-> exists x, valid (relaxed M) x.
  Proof.
    split; intros [x Hx]; [exists x | eauto using one_more_of_each].
    split; [apply Hx | easy.. |]. intros a b Ha Hb. apply no_envy_iff, keeps_relaxed; trivial.
    now apply Hfree.
  Qed.

  Theorem theorem_3_up_to_one :
    (exists x, keeps M x) \/ exists c, short c /\ certificate_fault M c = None.
  Proof.
    destruct (theorem_3 (relaxed M) relaxed_nonnegative) as [H | (c & Hshort & H)];
      [easy | left; now apply up_to_one_iff_relaxed | right].
    exists c. split; trivial.
    assert (Hequal : equally_entitled M (named_in c) = true).
    { apply short_refutes in H as [Hagents _]. destruct (named_in c); trivial.
      apply forallb_forall. intros b Hb. apply Z.eqb_eq, Hfree; apply Hagents; simpl; auto. }
    destruct c; [..|easy]; unfold certificate_fault; now rewrite H, Hequal.
  Qed.
End UpToOne.
