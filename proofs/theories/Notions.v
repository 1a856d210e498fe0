(** What the notions of fairness imply. All the new envy rows and lowered gaps rest on this. *)

From Envy Require Export Model.

Section Notions.
  Variables (M : model) (x : extension).
  Hypothesis HM : sane M.
  Hypothesis Hcounts : adds_only x.

  (** The sum of g over b's final bundle. *)
  Definition over_bundle (g : item -> Z) (b : agent) : Z :=
    sum g (initial M b) + sum (fun r => g r * x b r) (goods M).

  Lemma over_bundle_nonneg g b : (forall i, 0 <= g i) -> 0 <= over_bundle g b.
  Proof.
    intros Hg. apply Z.add_nonneg_nonneg; apply sum_nonneg; auto using Z.mul_nonneg_nonneg.
  Qed.

  Lemma item_le_bundle g b i : (forall j, 0 <= g j) -> has M x b i -> g i <= over_bundle g b.
  Proof.
    intros Hg. unfold over_bundle.
    assert (Hgx : forall r, 0 <= g r * x b r) by auto using Z.mul_nonneg_nonneg.
    pose proof (sum_nonneg g (initial M b) (fun j _ => Hg j)).
    pose proof (sum_nonneg _ (goods M) (fun j _ => Hgx j)).
    intros [Hi%(term_le_sum g) | [Hi%(term_le_sum _ _ _ Hgx) ?]]; trivial; specialize (Hg i); nia.
  Qed.

  Lemma over_bundle_sub g h b :
    over_bundle (fun i => g i - h i) b = over_bundle g b - over_bundle h b.
  Proof.
    unfold over_bundle. induction (initial M b); simpl; [induction (goods M); simpl|]; lia.
  Qed.

  Lemma worthless_or_wanted g b : over_bundle g b <= 0 \/ exists i, has M x b i /\ 0 < g i.
  Proof.
    destruct (all_or (fun i => has M x b i -> g i <= 0) (exists i, has M x b i /\ 0 < g i)
                     (initial M b ++ goods M)) as [H|]; [| left | now right].
    - intros i _. destruct (Z_le_dec (g i) 0); [now left|]. assert (0 < g i) by lia.
      unfold has. destruct (in_dec Nat.eq_dec i (initial M b)), (in_dec Nat.eq_dec i (goods M)),
        (Z_lt_dec 0 (x b i)); eauto 6; left; tauto.
    - assert (Hsum : forall (f : item -> Z) l, (forall i, In i l -> f i <= 0) -> sum f l <= 0).
      { induction l; simpl; intros; [lia | apply Z.add_nonpos_nonpos; auto]. }
      apply Z.add_nonpos_nonpos; apply Hsum; intros i Hi.
      + apply H; [auto using in_or_app | now left].
      + specialize (Hcounts b i). destruct (Z.eq_dec (x b i) 0) as [->|]; [lia|].
        enough (g i <= 0) by nia. apply H; [auto using in_or_app | right; split; trivial; lia].
  Qed.

  Lemma allowance_nonneg a k : 0 <= k -> 0 <= allowance M a k.
  Proof.
    pose proof (sane_tolerance M HM). pose proof (sane_denominator M HM a).
    intros. apply Z.div_pos; nia.
  Qed.

  (** Every notion implies EF1. *)
  Lemma fair_up_to_one a b :
    fair M x a b ->
    content M x a b 0 \/ fairness M <> EF /\ exists i, has M x b i /\ content M x a b (value M a i).
  Proof.
    assert (Hworthless : fairness M <> EF -> view M x a b <= 0 -> content M x a b 0).
    { intros Hvalues%(sane_values M HM) H.
      assert (0 <= view M x a a) by apply (over_bundle_nonneg (value M a) a), Hvalues.
      pose proof (sane_entitlement M HM a). pose proof (sane_entitlement M HM b).
      pose proof (allowance_nonneg a (entitlement M b)). unfold content. nia. }
    unfold fair. destruct (fairness M); [auto | intuition easy | |]; intros H;
      (destruct (worthless_or_wanted (value M a) b) as [|(i & ? & ?)];
       [left; now apply Hworthless | right; split; [easy | eauto]]).
  Qed.

  (** The item that is taken off counts at most the cap, and no other more than its value. *)
  Lemma capped_bound a b cap :
    0 <= cap -> fair M x a b ->
    content M x a b (view M x a b - over_bundle (fun i => Z.min (value M a i) cap) b + cap).
  Proof.
    intros Hcap H. change (view M x a b) with (over_bundle (value M a) b).
    rewrite <- over_bundle_sub. set (excess := fun i => _ - _).
    assert (Hexcess : forall i, 0 <= excess i) by (unfold excess; lia).
    apply fair_up_to_one in H as [H | (_ & i & Hi & H)]; revert H; apply content_mono; trivial.
    - pose proof (over_bundle_nonneg excess b Hexcess). lia.
    - apply (item_le_bundle excess b i Hexcess) in Hi. unfold excess at 1 in Hi. lia.
  Qed.
End Notions.
