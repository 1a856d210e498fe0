(** What the notions of fairness imply. The envy rows and the lowered gaps rest on this. *)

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

  Lemma over_bundle_scale k g b : over_bundle (fun i => k * g i) b = k * over_bundle g b.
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

  (** The sum of w over the weights of both final bundles. *)
  Definition weighed (w : Z -> Z) (a b : agent) : Z :=
    over_bundle (fun i => w (mine M a b i)) a + over_bundle (fun i => w (theirs M a i)) b.

  Lemma content_weighed a b f :
    content M x a b f <-> weighed (fun m => m) a b - f <= allowance M a (entitlement M b).
  Proof.
    unfold weighed, mine, theirs, content. rewrite !over_bundle_scale.
    change (over_bundle (value M a) ?c) with (view M x a c). lia.
  Qed.

  (** The weights that a relief can remove. *)
  Definition relief (n : notion) (a b : agent) (m : Z) : Prop :=
    (exists i, has M x b i /\ m = theirs M a i /\ (0 < value M a i \/ n = EFX0 /\ value M a i = 0))
    \/ (exists i, has M x a i /\ m = mine M a b i /\ value M a i < 0).

  Lemma content_or_relief n a b : content M x a b 0 \/ exists m, relief n a b m.
  Proof.
    pose proof (sane_entitlement M HM a). pose proof (sane_entitlement M HM b). unfold relief.
    destruct (worthless_or_wanted (fun i => theirs M a i) b) as [|(i & ? & Hi)].
    - destruct (worthless_or_wanted (fun i => mine M a b i) a) as [|(i & ? & Hi)].
      + left. apply content_weighed. pose proof (allowance_nonneg a (entitlement M b)).
        unfold weighed. lia.
      + assert (value M a i < 0) by (unfold mine in Hi; nia). eauto 7.
    - assert (0 < value M a i) by (unfold theirs in Hi; nia). eauto 8.
  Qed.

  (** The textbook's definitions are the table of docs/formats.md. *)
  Theorem fair_by_reliefs n a b :
    fair M x n a b <->
    match n with
    | EF => content M x a b 0
    | EF1 => content M x a b 0 \/ exists m, relief n a b m /\ content M x a b m
    | EFX | EFX0 => (forall m, relief n a b m -> content M x a b m) /\
                    ((forall m, ~ relief n a b m) -> content M x a b 0)
    end.
  Proof.
    pose proof (sane_entitlement M HM a). pose proof (sane_entitlement M HM b).
    assert (Hnone : (forall m, ~ relief n a b m) -> content M x a b 0).
    { intros Hno. now destruct (content_or_relief n a b) as [|[m ?%Hno]]. }
    destruct n; cbn [fair]; [easy|..]; unfold relief in *.
    - split; [|intros [|(m & [(i & ? & -> & _)|(i & ? & -> & _)] & ?)]; eauto].
      intros [|[(i & ? & Hc)|(i & ? & Hc)]]; [now left | ..].
      + destruct (Z_lt_dec 0 (value M a i)); [eauto 9 | left].
        revert Hc. apply content_mono. unfold theirs. nia.
      + destruct (Z_lt_dec (value M a i) 0); [eauto 9 | left].
        revert Hc. apply content_mono. unfold mine. nia.
    - split; [|intros [Hall _]; split; eauto 8]. intros []. split; trivial.
      intros m [(i & ? & -> & [|[[=]]])|(i & ? & -> & ?)]; auto.
    - split.
      + intros [Hb Ha]. split; trivial.
        intros m [(i & ? & -> & ?)|(i & ? & -> & ?)]; [apply Hb; trivial; lia | auto].
      + intros [Hall _]. split; [|eauto 8]. intros i Hi Hv. apply Hall. left. exists i.
        repeat split; trivial. destruct (Z.eq_dec (value M a i) 0); [auto | lia].
  Qed.

  (** Every notion implies EF1. *)
  Lemma fair_up_to_one n a b : fair M x n a b -> fair M x EF1 a b.
  Proof.
    destruct n; [now left | trivial | ..]; intros [Hb Ha];
      destruct (content_or_relief EFX a b) as [|[m [(i & ? & _ & [|[[=]]])|(i & ? & _ & ?)]]];
      cbn [fair]; eauto 7 using Z.lt_le_incl.
  Qed.

  (** The copy that is removed counts at most the cap, and no other more than its weight. *)
  Lemma capped_bound n a b cap :
    0 <= cap -> fair M x n a b ->
    weighed (fun m => Z.min m cap) a b - cap <= allowance M a (entitlement M b).
  Proof.
    intros Hcap H%fair_up_to_one. set (excess m := m - Z.min m cap).
    assert (Hexcess : forall m, 0 <= excess m) by (unfold excess; lia).
    assert (E : weighed excess a b = weighed (fun m => m) a b - weighed (fun m => Z.min m cap) a b).
    { unfold weighed, excess.
      rewrite (over_bundle_sub (fun i => mine M a b i)), (over_bundle_sub (fun i => theirs M a i)).
      lia. }
    pose proof (over_bundle_nonneg (fun i => excess (mine M a b i)) a (fun _ => Hexcess _)).
    pose proof (over_bundle_nonneg (fun i => excess (theirs M a i)) b (fun _ => Hexcess _)).
    unfold weighed at 1 in E.
    destruct H as [H | [(i & Hi & H) | (i & Hi & H)]]; apply content_weighed in H; [lia | ..].
    - apply (item_le_bundle (fun i => excess (theirs M a i))) in Hi; trivial.
      unfold excess at 1 in Hi. lia.
    - apply (item_le_bundle (fun i => excess (mine M a b i))) in Hi; trivial.
      unfold excess at 1 in Hi. lia.
  Qed.
End Notions.
