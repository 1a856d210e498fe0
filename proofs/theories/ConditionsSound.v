(** Each linear condition says just what the matching part of [keeps] says. *)

From Envy Require Export Conditions.

Lemma entry_at_in {A} (l : list A) a : forall k, entry_at l k = Some a -> In a l.
Proof. induction l; simpl; [easy|]. intros k. destruct (k =? 0); [intros [= ->]|]; eauto. Qed.

Section Conditions.
  Variables (M : model) (x : extension).

  Definition copies (a : agent) (r : item) : Z := if is_good M r then x a r else 0.

  Definition count_of (t : tally) : Z :=
    match t with
    | Received people rate => sum (fun a => sum (fun r => rate a r * x a r) (goods M)) people
    | GivenOut counted rates =>
        sum (fun e => snd e * sum (fun a => copies a (fst e)) (filter counted (agents M))) rates
    | Copies a r => copies a r
    end.

  Definition obeys (c : option condition) : Prop :=
    match c with
    | Some (AtLeast n t) => n <= count_of t
    | Some (AtMost n t) => count_of t <= n
    | None => True
    end.

  Lemma count_drawn r : In r (goods M) -> count_of (drawn M r) = used M x r - paid M x r.
  Proof.
    assert (E : forall p, sum (fun a => copies a p) (filter (fun _ => true) (agents M))
                          = if is_good M p then used M x p else 0).
    { intros p. rewrite sum_filter. unfold copies. destruct (is_good M p); auto using sum_zero. }
    intros Hr%is_good_spec. cbn [drawn count_of]. rewrite sum_cons, sum_map. cbn [fst snd].
    rewrite sum_scale, (sum_ext _ _ _ (fun p _ => E p)), E, Hr. unfold paid. lia.
  Qed.

  Lemma supply_exact r :
    In r (goods M) ->
    obeys (supply_condition M r) <-> within (supply M r) (used M x r - paid M x r).
  Proof. intros <-%count_drawn. unfold supply_condition. now destruct (supply M r). Qed.

  Lemma funds_exact r :
    adds_only x -> In r (goods M) -> obeys (funds_condition M r) <-> paid M x r <= used M x r.
  Proof.
    intros Hx E%count_drawn. assert (0 <= used M x r) by (apply sum_nonneg; auto).
    unfold funds_condition, paid in *. destruct (funded_by M r); cbn [obeys]; [easy | lia].
  Qed.

  Lemma hand_out_exact r :
    sane M -> In r (goods M) -> within (supply M r) (used M x r - paid M x r) ->
    obeys (hand_out_condition M r) <->
    (hand_out M r = true -> supply M r = Some (used M x r - paid M x r)).
  Proof.
    intros HM <-%count_drawn. pose proof (sane_hand_out M HM r) as Hfinite.
    unfold hand_out_condition. destruct (hand_out M r); [|easy].
    destruct (supply M r); [|now elim Hfinite]. cbn [within obeys].
    generalize (count_of (drawn M r)). intros n Hn.
    split; [intros; f_equal; lia | intros H; injection (H eq_refl); lia].
  Qed.

  Lemma needs_exact a :
    obeys (needs_condition M a) <-> if_stated (needs M a) (fun n => n <= view M x a a).
  Proof. unfold needs_condition, view, worth. destruct (needs M a); simpl; lia. Qed.

  Lemma amount_linear o :
    amount M o x = at_start M o + count_of (Received (agents M) (rate_of M o)).
  Proof.
    destruct o; cbn [amount at_start count_of rate_of].
    1, 2: rewrite sum_swap, Z.add_0_l; apply sum_ext; intros r _; rewrite sum_scale;
          unfold used; lia.
    unfold total_value, view, worth. induction (agents M) as [|a l IH]; trivial.
    rewrite !sum_cons.
    rewrite (sum_ext (fun r => _ * _ * _) (fun r => - envy_steps_in M a * (value M a r * x a r))),
      sum_scale; lia.
  Qed.

  Lemma ceiling_exact o : obeys (ceiling_condition M o) <-> within (ceiling M o) (amount M o x).
  Proof.
    rewrite amount_linear. unfold ceiling_condition.
    destruct (ceiling M o); cbn [obeys within]; lia.
  Qed.

  Lemma in_groups_of l group :
    In group (groups_of l (agents M)) <-> exists who, group_named M l who = Some group.
  Proof.
    unfold groups_of, group_named. destruct (together l); cbn [negb andb].
    - split; [intros [<-|[]]; now exists None | intros [[] [= <-]]; now left].
    - rewrite in_map_iff. setoid_rewrite filter_In. setoid_rewrite <- is_agent_spec. split.
      + intros (a & <- & Ha & Hb). exists (Some a). now rewrite Ha, Hb.
      + intros [[a|] H]; [exists a | easy]. destruct (is_agent M a), (binds l a); now inversion H.
  Qed.

  Lemma in_sets_of l these :
    In these (sets_of l (items M)) <-> exists what, set_named M l what = Some these.
  Proof.
    unfold sets_of, set_named, items. destruct (each l); cbn [andb].
    - rewrite in_map_iff. setoid_rewrite filter_In. setoid_rewrite in_seq. split.
      + intros (i & <- & [_ Hi%Nat.ltb_lt] & Hc). exists (Some i). cbn [Nat.add] in Hi.
        now rewrite Hi, Hc.
      + intros [[i|] H]; [exists i | easy].
        destruct (Nat.ltb_spec i (item_count M)), (covers l i); inversion H. intuition lia.
    - split; [intros [<-|[]]; now exists None | intros [[] [= <-]]; now left].
  Qed.

  Lemma added_one_item group i :
    added (goods M) x group (Nat.eqb i) = sum (fun a => copies a i) group.
  Proof.
    apply sum_ext. intros a _. unfold copies. destruct (is_good M i) eqn:Hi.
    - now apply sum_at, is_good_spec.
    - apply sum_zero. intros r Hr%is_good_spec. destruct (Nat.eqb_spec i r); congruence.
  Qed.

  Lemma limit_exact l who what group these :
    group_named M l who = Some group -> set_named M l what = Some these ->
    obeys (limit_condition M l who what) <->
    respects l (had (initial M) group these) (added (goods M) x group these).
  Proof.
    intros Hgroup Hset. unfold limit_condition, respects. rewrite Hgroup, Hset.
    set (count := match who with Some _ => _ | None => _ end).
    enough (count_of count = added (goods M) x group these) as <- by now destruct (minimum l).
    unfold count, group_named, set_named in *. destruct what as [i|].
    - destruct (each l && _ && _); [injection Hset as <- | easy]. rewrite added_one_item.
      destruct who; [destruct (_ && _) | destruct (together l)]; inversion Hgroup;
        cbn [count_of]; rewrite sum_cons, sum_nil; cbn [fst snd]; lia.
    - destruct who; [destruct (_ && _) | destruct (together l)]; inversion Hgroup; cbn [count_of].
      + apply sum_ext. intros a _. apply sum_ext. intros r _. destruct (these r); lia.
      + unfold added. rewrite sum_swap, sum_map, sum_filter. apply sum_ext.
        intros r Hr%is_good_spec. unfold copies. cbn [fst snd]. rewrite Hr.
        destruct (these r); [lia | now rewrite sum_zero].
  Qed.

  Lemma limits_exact l :
    (forall who what, obeys (limit_condition M l who what)) <->
    forall group these, In group (groups_of l (agents M)) -> In these (sets_of l (items M)) ->
      respects l (had (initial M) group these) (added (goods M) x group these).
  Proof.
    setoid_rewrite in_groups_of. setoid_rewrite in_sets_of. split.
    - intros H group these [who ?] [what ?]. now apply (limit_exact l who what).
    - intros H who what.
      destruct (group_named M l who) eqn:Hgroup, (set_named M l what) eqn:Hset;
        [eapply limit_exact; eauto | unfold limit_condition; now rewrite Hgroup, ?Hset ..].
  Qed.

  Theorem conditions_hold s :
    sane M -> keeps M x -> obeys (condition_of M (entry_at (limits M)) s).
  Proof.
    intros HM [Hcounts Hsupply Hfunds Hhand Hbudget Hlimits Hspend Hneeds Htotal _].
    destruct s; cbn [condition_of]; try exact I;
      try (destruct (is_good M r) eqn:Hr; [apply is_good_spec in Hr | exact I]).
    - apply supply_exact; auto.
    - apply hand_out_exact; auto.
    - apply funds_exact; auto.
    - now apply ceiling_exact.
    - now apply ceiling_exact.
    - destruct (entry_at _ _) eqn:E; [apply entry_at_in in E | exact I]. apply limits_exact. auto.
    - destruct (is_agent M a) eqn:Ha; [|exact I]. now apply needs_exact, Hneeds, is_agent_spec.
    - now apply ceiling_exact, within_loss.
  Qed.
End Conditions.
