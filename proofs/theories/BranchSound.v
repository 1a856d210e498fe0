(** Soundness of branch proofs. Suppose that x is valid. After every step, x falls under the
    current branch or under the second case of an open split. The last step leaves neither. *)

From Envy Require Export BranchCheck PremisesSound.

Section Steps.
  Variables (M : model) (x : extension) (allowed : quota).
  Hypothesis HM : sane M.
  Hypothesis Hx : keeps M x.

  Notation F := (facts_of M).
  Notation y := (count M x).

  Let Hlower : forall v, 0 <= y v := fun _ => keeps_counts M x Hx _ _.
  Let Hupper : forall v, within (first_upper F v) (y v) := first_upper_sound M x HM Hx.

  Definition sum_holds (s : partial_sum) : Prop := snd s <= eval_pile y (fst s).

  Lemma sum_of_holds b rows spare s spare' :
    on_branch y b -> sum_of allowed b rows spare = Done s spare' -> sum_holds s.
  Proof.
    intros Hb. set (true_rows := Forall (fun e => 0 <= fst e /\ holds y (snd e))).
    assert (Hcite : forall all left found weight longest spare,
      cite allowed b rows found weight longest spare = Done all left ->
      true_rows found -> true_rows all).
    { intros all left. induction rows as [|[i m] rows IH]; intros found ? ? ?; cbn [cite].
      - destruct (_ <? _); [easy|]. destruct (_ <? _); congruence.
      - destruct (Z.ltb_spec m 0); [easy|]. destruct (get _ i) as [[r w]|] eqn:E; [|easy].
        apply (live_hold y b Hb) in E. intros Hrest ?. apply (IH _ _ _ _ Hrest). now constructor. }
    assert (Hadd : forall found, true_rows found ->
                     forall p d, d <= eval_pile y p -> sum_holds (add_rows found p d)).
    { induction 1 as [|[m r] found [Hm Hr] _ IH]; trivial. intros p d Hd. apply IH.
      rewrite eval_push, eval_scale. unfold holds in Hr. simpl in Hm, Hr. nia. }
    unfold sum_of. destruct (cite _ _ _ _ _ _ _) eqn:E; [|easy]. intros [= <- _].
    apply Hadd; [|easy]. apply (Hcite _ _ _ _ _ _ E). constructor.
  Qed.

  Lemma add_bounds_holds sign bound entries p s spare' :
    (forall v n, bound v = Some n -> sign * n <= sign * y v) -> forall loose d spare,
    add_bounds M sign bound entries loose p d spare = Done s spare' ->
    d <= eval y loose + eval_pile y p -> sum_holds s.
  Proof.
    intros Hbound.
    induction entries as [|[[a r] m] entries IH]; intros loose d spare; cbn [add_bounds].
    - intros [= <- _]. unfold sum_holds. cbn [fst snd]. rewrite eval_push_terms, eval_nil. lia.
    - destruct (_ && _) eqn:Hm; [|easy]. destruct (bound _) eqn:E; [|easy]. apply Hbound in E.
      apply andb_true_iff in Hm as [_ Hm%Z.leb_le]. destruct (_ <? 0); [easy|].
      intros H Hd. apply (IH _ _ _ H). rewrite eval_cons. nia.
  Qed.

  Theorem derive_rule_sound b rows lower upper spare r spare' :
    on_branch y b -> derived_row M F allowed b rows lower upper spare = Done r spare' -> holds y r.
  Proof.
    intros Hb. unfold derived_row.
    destruct (sum_of _ _ _ _) as [[]|] eqn:Hrows; [|easy].
    destruct (add_bounds M 1 _ _ _ _ _ _) as [[]|] eqn:Hlowers; [|easy].
    destruct (add_bounds M (-1) _ _ _ _ _ _) as [[]|] eqn:Huppers; [|easy].
    destruct (measure _ _ _). destruct (_ <? 0); [easy|].
    intros [= <- _]. apply round_row_holds. unfold holds. cbn [terms at_least].
    rewrite eval_collapse.
    apply sum_of_holds in Hrows; trivial.
    apply add_bounds_holds in Hlowers; [apply add_bounds_holds in Huppers|..]; trivial.
    - intros v n E. pose proof (upper_of_holds F y Hupper b v Hb) as H. rewrite E in H.
      unfold within in H. lia.
    - intros v n [= <-]. pose proof (lower_of_holds y Hlower b v Hb). lia.
  Qed.

  Theorem split_rule_sound t k :
    holds y {| terms := scale (-1) t; at_least := - k |} \/
    holds y {| terms := t; at_least := k + 1 |}.
  Proof. unfold holds. cbn [terms at_least]. rewrite eval_scale. lia. Qed.

  Theorem close_rule_sound b rows spare spare' :
    closes F allowed b rows spare = Done tt spare' -> ~ on_branch y b.
  Proof.
    unfold closes. intros H Hb. destruct (sum_of _ _ _ _) as [[p d]|] eqn:Hsum; [|easy].
    destruct (largest _ _ _ _ _) as [top|] eqn:Htop; [|easy]. destruct (Z.ltb_spec top d); [|easy].
    apply sum_of_holds in Hsum; trivial. apply (largest_holds F y Hlower Hupper) in Htop; trivial.
    rewrite eval_collapse in Htop. unfold sum_holds in Hsum. simpl in Hsum. lia.
  Qed.

  Lemma surely_given_has b a i : on_branch y b -> surely_given M b a i = true -> has M x a i.
  Proof.
    intros Hb [Hi%is_good_spec H]%andb_true_iff. right. split; trivial.
    pose proof (lower_of_holds y Hlower b (number_of M a i) Hb) as Hlow.
    rewrite count_number in Hlow by trivial. lia.
  Qed.

  Definition in_second_case : list open_split -> Prop :=
    Exists (fun s => on_branch y (before s) /\ holds y (second_case s)).

  Lemma take_step_sound b open s spare :
    on_branch y b \/ in_second_case open ->
    match take_step M F allowed b open s spare with
    | Done (Proceed r onto open') _ => on_branch y onto /\ holds y r \/ in_second_case open'
    | Done Complete _ => False
    | Stop _ => True
    end.
  Proof.
    unfold in_second_case. intros H. destruct s; cbn [take_step];
      try (destruct (condition_row _ _ _) eqn:E, H; eauto using condition_rules_sound).
    - destruct (plain_row _ _ _ _) eqn:E, H; eauto using envy_rule_sound.
    - destruct (capped_row _ _ _ _ _) eqn:E, H; eauto using cap_rule_sound.
    - destruct (relief_row _ _ _ _ _) eqn:E, H; eauto using relief_rule_sound.
    - destruct (without_row _ _ _ _ _ _) eqn:E, H;
        eauto 6 using without_rule_sound, surely_given_has.
    - destruct (without_own_row _ _ _ _ _ _) eqn:E, H;
        eauto 6 using without_own_rule_sound, surely_given_has.
    - destruct (derived_row _ _ _ _ _ _ _ _) eqn:E, H; eauto using derive_rule_sound.
    - destruct (over_variables M form), H, (split_rule_sound (form_of M form) k); auto.
    - destruct (closes _ _ _ _ _) as [[]|] eqn:E; [|trivial]. apply close_rule_sound in E.
      destruct H as [|[latest rest []|]]; auto; contradiction.
  Qed.

  Lemma run_sound steps : forall i b open spare,
    on_branch y b \/ in_second_case open -> run M F allowed i b open steps spare <> None.
  Proof.
    induction steps as [|s steps IH]; [easy|].
    intros i b open spare H%(take_step_sound _ _ s spare).
    cbn [run]. destruct (take_step _ _ _ _ _ _ _) as [[]|]; [|easy..]. destruct (measure _ _ _).
    do 3 (destruct (_ <? _); [easy|]). apply IH. destruct H as [[]|]; auto using establish_holds.
  Qed.
End Steps.

Theorem proof_sound M steps : sane M -> proof_fault M steps = None -> impossible M.
Proof. intros HM H x Hx. revert H. apply (run_sound M x _ HM Hx). left. apply on_root. Qed.
