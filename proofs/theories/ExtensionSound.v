(** The check of an extension accepts exactly the valid ones. *)

From Envy Require Export ExtensionCheck ConditionsSound.

Lemma weigh_spec v h : forall n, weigh v h n = n + sum (fun e => v (fst e) * snd e) h.
Proof. induction h as [|[i k] h IH]; intros n; simpl; rewrite ?IH; lia. Qed.

Lemma envied_spec n a v q factor own chores others :
  envied n a v q factor own chores others = None <->
  forall o, In o others -> a <> who o ->
    let envy := factor * weigh v (bundle o) 0 - due o * own in
    envy <= 0 \/ excused n v envy factor (- due o * q) (bundle o) chores = true.
Proof.
  rewrite <- Forall_forall. induction others as [|[b e h] others IH]; [now split|].
  rewrite Forall_cons_iff, <- IH. cbn.
  destruct (Z.leb_spec (factor * weigh v h 0 - e * own) 0), (Nat.eqb_spec a b),
    (excused _ _ _ _ _ _ _); cbn; intuition (discriminate || lia).
Qed.

Definition counts_only (P : instance) (t : table) : Prop :=
  forall a r n, In (a, r, n) t -> In a (agents P) /\ In r (goods P) /\ 0 <= n.

Lemma counts_fault_spec (M : model) t : counts_fault M t = None <-> counts_only M t.
Proof.
  unfold counts_fault, counts_only. rewrite for_each_passes.
  split; [intros H a r n Hin; generalize (H _ Hin)
         | intros H [[a r] n] Hin; generalize (H _ _ _ Hin)];
    rewrite both_pass, !need_passes, is_variable_spec, Z.leb_le; tauto.
Qed.

Section OneTable.
  Variables (M : model) (t : table) (x : extension).
  Hypothesis HM : sane M.
  Hypothesis Ht : counts_only M t.
  Hypothesis Hx : forall a r, x a r = extension_of t a r.

  Let I := index_of t.

  Lemma table_adds_only : adds_only x.
  Proof.
    intros a r. rewrite Hx. apply sum_nonneg. intros [[b s] n] H%Ht.
    destruct (same_variable _ _); simpl; lia.
  Qed.

  Lemma weigh_given c b :
    sum (fun e => c (fst e) * snd e) (given I b) = sum (fun r => c r * x b r) (goods M).
  Proof.
    symmetry. erewrite sum_ext by (intros; rewrite Hx; symmetry; apply sum_scale).
    cbn [I index_of given]. unfold cached.
    rewrite sum_swap, sum_map, group_groups, sum_filter. apply sum_ext.
    intros [[a r] n] (_ & Hr & _)%Ht. unfold same_variable. simpl.
    destruct (a =? b)%nat; [|apply sum_zero; simpl; lia].
    rewrite <- (sum_at (fun s => c s * n) _ r Hr). apply sum_ext. intros s _. simpl.
    destruct (r =? s)%nat; lia.
  Qed.

  Lemma in_given b r n : In (r, n) (given I b) <-> In (b, r, n) t.
  Proof.
    cbn [I index_of given]. unfold cached.
    rewrite in_map_iff, group_groups. setoid_rewrite filter_In. split.
    - now intros ([[a s] k] & [= <- <-] & H & <-%Nat.eqb_eq).
    - exists (b, r, n). simpl. now rewrite Nat.eqb_refl.
  Qed.

  Lemma positive_count b r : 0 < x b r <-> exists n, In (b, r, n) t /\ 0 < n.
  Proof.
    rewrite Hx. unfold extension_of. rewrite sum_positive.
    - unfold same_variable. split.
      + intros ([[a s] n] & Hin & H). simpl in H.
        destruct (Nat.eqb_spec a b), (Nat.eqb_spec s r); subst; try easy. eauto.
      + intros (n & Hin & H). exists (b, r, n). simpl. now rewrite !Nat.eqb_refl.
    - intros [[a s] n] H%Ht. destruct (same_variable _ _); simpl; lia.
  Qed.

  Lemma copies_spec a r : copies M x a r = x a r.
  Proof.
    unfold copies. destruct (is_good M r) eqn:Hr; trivial. pose proof (table_adds_only a r).
    destruct (Z_lt_dec 0 (x a r)) as [(n & (_ & ?%is_good_spec & _)%Ht & _)%positive_count|];
      [congruence | lia].
  Qed.

  Lemma counted_in_spec tally : counted_in I tally = count_of M x tally.
  Proof.
    destruct tally as [people rate|counted rates|a r]; cbn [counted_in count_of].
    - apply sum_ext. intros a _. now rewrite weigh_spec, weigh_given.
    - apply sum_ext. intros [r c] _. cbn [I index_of takers fst snd]. f_equal. symmetry.
      erewrite sum_ext by (intros; rewrite copies_spec; apply Hx).
      unfold cached, extension_of. rewrite sum_swap, group_groups, sum_filter. apply sum_ext.
      intros [[a s] n] [Ha _]%Ht. unfold same_variable. cbn [fst snd]. rewrite sum_filter.
      rewrite (sum_single _ _ a); [| apply seq_NoDup | trivial |].
      + rewrite Nat.eqb_refl. now destruct (counted a), (s =? r)%nat.
      + intros b ->%not_eq_sym%Nat.eqb_neq. now destruct (counted b).
    - rewrite copies_spec, Hx. cbn [I index_of given_by_good]. unfold cached, extension_of.
      rewrite !group_groups, sum_filter, sum_map, sum_filter. apply sum_ext.
      intros [[b s] n] _. unfold same_variable. cbn [fst snd]. now destruct (b =? a)%nat.
  Qed.

  Lemma amount_in_spec o : amount_in M I o = amount M o x.
  Proof. unfold amount_in. now rewrite counted_in_spec, amount_linear. Qed.

  Lemma met_spec c (found : fault) : need met I c else found = None <-> obeys M x c.
  Proof.
    rewrite need_passes. destruct c as [[]|]; cbn [met obeys]; rewrite ?counted_in_spec; lia.
  Qed.

  Lemma goods_fault_spec :
    goods_fault M I = None <->
    forall r, In r (goods M) ->
      within (supply M r) (used M x r - paid M x r) /\ paid M x r <= used M x r /\
      (hand_out M r = true -> supply M r = Some (used M x r - paid M x r)).
  Proof.
    unfold goods_fault. rewrite for_each_passes.
    split; intros H r Hr; generalize (H r Hr) (hand_out_exact M x r HM Hr);
      rewrite !both_pass, !met_spec, supply_exact, funds_exact by auto using table_adds_only;
      tauto.
  Qed.

  Lemma limit_fault_spec k l :
    limit_fault M I k l = None <-> forall who what, obeys M x (limit_condition M l who what).
  Proof.
    unfold limit_fault. rewrite for_each_passes. setoid_rewrite for_each_passes.
    setoid_rewrite met_spec. split; [|auto]. intros H who what.
    assert (Hwho : group_named M l who = None \/ In who (groups_to_check M l)).
    { unfold group_named, groups_to_check. destruct who as [a|], (together l); simpl; auto.
      destruct (is_agent M a) eqn:Ha, (binds l a) eqn:Hbinds; auto.
      right. apply in_map, filter_In. now rewrite <- is_agent_spec. }
    destruct Hwho as [E|Hwho]; [unfold limit_condition; now rewrite E|].
    specialize (H who Hwho what). unfold sets_to_check, limit_condition, set_named in *.
    destruct (group_named M l who); [|easy].
    destruct what as [i|], (each l); try easy; [|now apply H; left].
    destruct (Nat.ltb_spec i (item_count M)), (covers l i) eqn:Hcovers; try easy.
    assert (In (Some i) (map Some (filter (covers l) (items M))))
      by (apply in_map, filter_In; split; [apply in_seq; lia | trivial]).
    destruct who as [a|], (minimum l); auto.
    destruct (Z_lt_dec 0 (x a i)) as [(n & Hn%in_given & _)%positive_count|].
    - apply H, (in_map (fun e => Some (fst e)) _ _ Hn).
    - cbn [andb obeys count_of]. rewrite copies_spec. lia.
  Qed.

  Lemma limits_fault_spec :
    for_each (numbered (limits M)) (fun '(k, l) => limit_fault M I (Z.of_nat k) l) = None <->
    forall l group these,
      In l (limits M) -> In group (groups_of l (agents M)) -> In these (sets_of l (items M)) ->
      respects l (had (initial M) group these) (added (goods M) x group these).
  Proof.
    rewrite for_each_passes. split.
    - intros H l group these [k Hl%H]%in_numbered. eapply limits_exact, limit_fault_spec, Hl.
    - intros H [k l] Hl%in_combine_r. apply limit_fault_spec, limits_exact. auto.
  Qed.

  Lemma weigh_bundle a b : weigh (value M a) (bundle (holder_of M I b)) 0 = view M x a b.
  Proof.
    rewrite weigh_spec. cbn [holder_of bundle]. rewrite sum_app, sum_map, sum_filter.
    unfold view, held, worth. rewrite <- weigh_given, Z.add_0_l. f_equal; apply sum_ext.
    - simpl. lia.
    - intros [r n] H%in_given%Ht. simpl. destruct (Z.ltb_spec 0 n); [|replace n with 0]; lia.
  Qed.

  Lemma in_bundle b i : (exists n, In (i, n) (bundle (holder_of M I b))) <-> has M x b i.
  Proof.
    unfold has. cbn [holder_of bundle]. rewrite positive_count. split.
    - intros (n & [(j & [= -> _] & ?)%in_map_iff | [H%in_given ?%Z.ltb_lt]%filter_In]%in_app_or);
        [now left | right]. split; [apply (Ht _ _ _ H) | eauto].
    - intros [H | (_ & n & H%in_given & Hn%Z.ltb_lt)]; [exists 1 | exists n]; apply in_or_app.
      + left. now apply (in_map (fun i => (i, 1))).
      + right. now apply filter_In.
  Qed.

  Lemma all_in_bundle (test : item -> bool) b :
    forallb (fun e => test (fst e)) (bundle (holder_of M I b)) = true
    <-> forall i, has M x b i -> test i = true.
  Proof.
    rewrite forallb_forall. setoid_rewrite <- in_bundle. split.
    - now intros H i [n Hn%H].
    - intros H [i n] Hn. eauto.
  Qed.

  Lemma some_in_bundle (test : item -> bool) b :
    existsb (fun e => test (fst e)) (bundle (holder_of M I b)) = true
    <-> exists i, has M x b i /\ test i = true.
  Proof.
    rewrite existsb_exists. setoid_rewrite <- in_bundle. split.
    - intros ([i n] & ? & ?). eauto.
    - intros (i & [n ?] & ?). eauto.
  Qed.

  Lemma pair_spec n a b :
    let v := value M a in
    let q := QDen (tolerance M) in
    let envy := entitlement M a * q * view M x a b
                - entitlement M b * (view M x a a * q + Qnum (tolerance M) * denominator M a) in
    envy <= 0 \/
    excused n v envy (entitlement M a * q) (- entitlement M b * q) (bundle (holder_of M I b))
            (filter (fun e => v (fst e) <? 0) (bundle (holder_of M I a))) = true
    <-> fair M x n a b.
  Proof.
    intros v q envy.
    assert (E : forall f, content M x a b f <-> envy <= f * q)
      by (intros; rewrite content_iff; unfold envy, q; lia).
    assert (Hq : 0 < q) by easy. clearbody envy q.
    pose proof (sane_entitlement M HM a). pose proof (sane_entitlement M HM b).
    set (k := entitlement M a * q). set (m := - entitlement M b * q).
    assert (Hk : 0 < k) by (unfold k; lia). assert (Hm : m < 0) by (unfold m; lia).
    assert (Htheirs : forall i, content M x a b (theirs M a i) <-> envy <= k * v i)
      by (intros; rewrite E; unfold theirs, k, v; lia).
    assert (Hmine : forall i, content M x a b (mine M a b i) <-> envy <= m * v i)
      by (intros; rewrite E; unfold mine, m, v; lia).
    clearbody k m. unfold excused, fair. fold v.
    destruct n; try setoid_rewrite Htheirs; try setoid_rewrite Hmine; rewrite ?E, ?Z.mul_0_l;
      clear E Htheirs Hmine; clearbody v; [intuition discriminate | ..].
    - rewrite orb_true_iff, existsb_filter, (some_in_bundle (fun i => envy <=? k * v i)),
        (some_in_bundle (fun i => (v i <? 0) && (envy <=? m * v i))).
      setoid_rewrite andb_true_iff. setoid_rewrite Z.leb_le. setoid_rewrite Z.ltb_lt.
      split; (intros [|[|(i & ? & Hi)]]; [auto..|]); [destruct Hi; eauto|].
      destruct (Z_lt_dec (v i) 0); [eauto 6 | nia].
    - rewrite andb_true_iff, forallb_filter,
        (all_in_bundle (fun i => (v i <=? 0) || (envy <=? k * v i))),
        (all_in_bundle (fun i => negb (v i <? 0) || (envy <=? m * v i))).
      split; [intros [|[Hb Ha]] | intros [Hb Ha]; right]; split; intros i Hi;
        try specialize (Hb i Hi); try specialize (Ha i Hi); nia.
    - rewrite andb_true_iff, forallb_filter,
        (all_in_bundle (fun i => (v i <? 0) || (envy <=? k * v i))),
        (all_in_bundle (fun i => negb (v i <? 0) || (envy <=? m * v i))).
      split; [intros [|[Hb Ha]] | intros [Hb Ha]; right]; split; intros i Hi;
        try specialize (Hb i Hi); try specialize (Ha i Hi); nia.
  Qed.

  Lemma fairness_fault_spec n :
    fairness_fault M I n = None <->
    forall a b, In a (agents M) -> In b (agents M) -> a <> b -> fair M x n a b.
  Proof.
    unfold fairness_fault. rewrite for_each_passes. cbv zeta. setoid_rewrite envied_spec. split.
    - intros H a b Ha Hb Hab. apply pair_spec. rewrite <- !weigh_bundle.
      apply (H _ (in_map _ _ _ Ha) _ (in_map _ _ _ Hb) Hab).
    - intros H ? (a & <- & Ha)%in_map_iff ? (b & <- & Hb)%in_map_iff Hab.
      cbn [who holder_of] in *. rewrite !weigh_bundle. now apply pair_spec, H.
  Qed.

  Lemma rules_fault_spec : rules_fault M I = None <-> keeps M x.
  Proof.
    unfold rules_fault.
    rewrite !both_pass, goods_fault_spec, limits_fault_spec, for_each_passes, !met_spec,
      !ceiling_exact, within_loss.
    setoid_rewrite met_spec. setoid_rewrite needs_exact. split.
    - intros (Hgoods & ? & ? & ? & ? & ? & Hfair).
      split; trivial; [apply table_adds_only | apply Hgoods .. |].
      intros n a b E. rewrite E in Hfair. now apply fairness_fault_spec.
    - intros []. do 6 (split; [auto|]).
      destruct (fairness M); [apply fairness_fault_spec|]; auto.
  Qed.
End OneTable.

Theorem extension_exact M t x :
  sane M -> (forall a r, x a r = extension_of t a r) ->
  extension_fault M t = None <-> counts_only M t /\ keeps M x.
Proof.
  intros HM Hx. unfold extension_fault. rewrite both_pass, counts_fault_spec.
  split; intros []; (split; [|apply (rules_fault_spec M t x)]); trivial.
Qed.
