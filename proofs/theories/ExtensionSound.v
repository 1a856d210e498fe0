(** The check of an extension accepts exactly the valid ones. *)

From Envy Require Export ExtensionCheck.

Lemma weigh_spec v h : forall n, weigh v h n = n + sum (fun e => v (fst e) * snd e) h.
Proof. induction h as [|[i k] h IH]; intros n; simpl; rewrite ?IH; lia. Qed.

Lemma fits_spec bound n : fits bound n = true <-> within bound n.
Proof. destruct bound; simpl; [apply Z.leb_le | tauto]. Qed.

Lemma sum_at (f : nat -> Z) n k :
  In k (seq 0 n) -> sum (fun j => if (k =? j)%nat then f j else 0) (seq 0 n) = f k.
Proof.
  intros Hk. rewrite (sum_single _ _ k); [now rewrite Nat.eqb_refl | apply seq_NoDup | trivial |].
  now intros j ->%not_eq_sym%Nat.eqb_neq.
Qed.

Lemma envied_spec M a v factor own others :
  envied M a v factor own others = None <->
  forall o, In o others -> a <> who o ->
    let envy := factor * weigh v (bundle o) 0 - due o * own in
    envy <= 0 \/ excused M v factor envy (bundle o) = true.
Proof.
  rewrite <- Forall_forall. induction others as [|[b e h] others IH]; [now split|].
  rewrite Forall_cons_iff, <- IH. cbn.
  destruct (Z.leb_spec (factor * weigh v h 0 - e * own) 0), (Nat.eqb_spec a b), (excused _ _ _ _ _);
    cbn; intuition (discriminate || lia).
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

  Let given (a : agent) : heap := heap_of (group (groups (fun e => fst (fst e)) t) a).

  Lemma table_adds_only : adds_only x.
  Proof.
    intros a r. rewrite Hx. apply sum_nonneg. intros [[b s] n] H%Ht.
    destruct (same_variable _ _); simpl; lia.
  Qed.

  Lemma used_spec r : used M x r = sum (fun e => if (snd (fst e) =? r)%nat then snd e else 0) t.
  Proof.
    unfold used. rewrite (sum_ext _ _ _ (fun a _ => Hx a r)). unfold extension_of.
    rewrite sum_swap. apply sum_ext. intros [[a s] n] [Ha _]%Ht. unfold same_variable. simpl.
    rewrite <- (sum_at (fun _ => if (s =? r)%nat then n else 0) _ a Ha).
    apply sum_ext. intros b _. now destruct (a =? b)%nat.
  Qed.

  Lemma weigh_table c : weigh c (heap_of t) 0 = sum (fun r => c r * used M x r) (goods M).
  Proof.
    symmetry. erewrite sum_ext by (intros; rewrite used_spec; symmetry; apply sum_scale).
    unfold heap_of. rewrite sum_swap, weigh_spec, sum_map. apply sum_ext.
    intros [[a r] n] (_ & Hr & _)%Ht. simpl. rewrite <- (sum_at (fun s => c s * n) _ r Hr).
    apply sum_ext. intros s _. destruct (r =? s)%nat; lia.
  Qed.

  Lemma table_size_spec : table_size t = size M x.
  Proof. unfold table_size. rewrite weigh_table. apply sum_ext. lia. Qed.

  Lemma table_amount_spec : table_amount M t = amount M x.
  Proof. unfold table_amount, table_cost. now rewrite table_size_spec, weigh_table. Qed.

  Lemma weigh_given c b :
    sum (fun e => c (fst e) * snd e) (given b) = sum (fun r => c r * x b r) (goods M).
  Proof.
    symmetry. erewrite sum_ext by (intros; rewrite Hx; symmetry; apply sum_scale).
    unfold given, heap_of. rewrite sum_swap, sum_map, group_groups, sum_filter. apply sum_ext.
    intros [[a r] n] (_ & Hr & _)%Ht. unfold same_variable. simpl.
    destruct (a =? b)%nat; [|apply sum_zero; simpl; lia].
    rewrite <- (sum_at (fun s => c s * n) _ r Hr). apply sum_ext. intros s _. simpl.
    destruct (r =? s)%nat; lia.
  Qed.

  Lemma count_given (these : item -> bool) b :
    sum (fun e => if these (fst e) then snd e else 0) (given b)
    = sum (fun r => if these r then x b r else 0) (goods M).
  Proof.
    etransitivity; [|etransitivity; [apply (weigh_given (fun r => if these r then 1 else 0) b)|]];
      apply sum_ext; intros; destruct (these _); lia.
  Qed.

  Lemma in_given b r n : In (r, n) (given b) <-> In (b, r, n) t.
  Proof.
    unfold given, heap_of. rewrite in_map_iff, group_groups. setoid_rewrite filter_In. split.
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

  Lemma goods_fault_spec :
    goods_fault M t = None <->
    forall r, In r (goods M) ->
      within (supply M r) (used M x r) /\ (hand_out M r = true -> supply M r = Some (used M x r)).
  Proof.
    unfold goods_fault. rewrite for_each_passes.
    split; intros H r Hr; generalize (H r Hr);
      rewrite both_pass, !need_passes, fits_spec, group_groups, sum_filter, <- used_spec;
      destruct (hand_out M r), (supply M r); simpl; rewrite ?Z.eqb_eq; intuition congruence.
  Qed.

  Lemma limit_kept_spec a l :
    limit_kept M a (given a) l = true <-> respects l (goods M) (initial M a) (x a).
  Proof.
    unfold limit_kept, respects. destruct (each l); [|now rewrite count_given, Z.leb_le].
    assert (E : forall i, sum snd (group (groups fst (given a)) i)
                          = sum (fun r => if (i =? r)%nat then x a r else 0) (goods M)).
    { intros i. rewrite group_groups, sum_filter, <- count_given. apply sum_ext.
      intros e _. now rewrite Nat.eqb_sym. }
    rewrite forallb_forall. split.
    - intros H i Hi. destruct (Z_lt_dec 0 (x a i)) as [(n & Hn%in_given & _)%positive_count|].
      + apply H in Hn. cbn [fst] in Hn. rewrite Hi, E in Hn. now apply Z.leb_le.
      + rewrite sum_zero; [unfold room; lia|]. intros r _. pose proof (table_adds_only a i).
        destruct (Nat.eqb_spec i r); subst; lia.
    - intros H [i n] _. cbn [fst]. rewrite E. destruct (covers l i) eqn:Hi; trivial.
      now apply Z.leb_le, H.
  Qed.

  Lemma limits_fault_spec :
    limits_fault M given = None <->
    forall l a, In l (limits M) -> In a (agents M) -> binds l a = true ->
      respects l (goods M) (initial M a) (x a).
  Proof.
    unfold limits_fault. rewrite for_each_passes. cbv zeta.
    setoid_rewrite need_passes. setoid_rewrite forallb_forall. split.
    - intros H l a Hl Ha Hbinds. apply limit_kept_spec. generalize (H a Ha l Hl).
      now rewrite Hbinds.
    - intros H a Ha l Hl. destruct (binds l a) eqn:Hbinds; trivial. now apply limit_kept_spec, H.
  Qed.

  Lemma weigh_bundle a b : weigh (value M a) (bundle (holder_of M given b)) 0 = view M x a b.
  Proof.
    rewrite weigh_spec. cbn [holder_of bundle]. rewrite sum_app, sum_map, sum_filter.
    unfold view, held, worth. rewrite <- weigh_given, Z.add_0_l. f_equal; apply sum_ext.
    - simpl. lia.
    - intros [r n] H%in_given%Ht. simpl. destruct (Z.ltb_spec 0 n); [|replace n with 0]; lia.
  Qed.

  Lemma in_bundle b i : (exists n, In (i, n) (bundle (holder_of M given b))) <-> has M x b i.
  Proof.
    unfold has. cbn [holder_of bundle]. rewrite positive_count. split.
    - intros (n & [(j & [= -> _] & ?)%in_map_iff | [H%in_given ?%Z.ltb_lt]%filter_In]%in_app_or);
        [now left | right]. split; [apply (Ht _ _ _ H) | eauto].
    - intros [H | (_ & n & H%in_given & Hn%Z.ltb_lt)]; [exists 1 | exists n]; apply in_or_app.
      + left. now apply (in_map (fun i => (i, 1))).
      + right. now apply filter_In.
  Qed.

  Lemma pair_spec a b :
    let q := QDen (tolerance M) in
    let factor := entitlement M a * q in
    let envy := factor * view M x a b
                - entitlement M b * (view M x a a * q + Qnum (tolerance M) * denominator M a) in
    envy <= 0 \/ excused M (value M a) factor envy (bundle (holder_of M given b)) = true
    <-> fair M x a b.
  Proof.
    intros q factor envy. set (h := bundle _).
    assert (E : forall f, content M x a b f <-> envy <= factor * f)
      by (intros; rewrite content_iff; unfold envy, factor, q; lia).
    assert (Hfactor : 0 < factor) by (pose proof (sane_entitlement M HM a); unfold factor, q; lia).
    assert (Hall : forall test : item -> bool,
      forallb (fun e => test (fst e)) h = true <-> forall i, has M x b i -> test i = true).
    { intros test. rewrite forallb_forall. setoid_rewrite <- in_bundle. split.
      - now intros H i [n Hn%H].
      - intros H [i n] Hn. eauto. }
    clearbody envy factor. unfold excused, fair. pose proof (sane_values M HM) as Hvalues.
    destruct (fairness M); setoid_rewrite E; rewrite ?Z.mul_0_r.
    - intuition discriminate.
    - apply or_iff_compat_l. rewrite existsb_exists. setoid_rewrite <- in_bundle. split.
      + intros ([i n] & ? & ?%Z.leb_le). eauto.
      + intros (i & [n ?] & ?%Z.leb_le). eauto.
    - rewrite (Hall (fun i => (value M a i <=? 0) || (envy <=? factor * value M a i))). split.
      + intros [H|H] i Hi Hv; [nia | specialize (H i Hi); lia].
      + right. intros i Hi. specialize (H i Hi). lia.
    - rewrite (Hall (fun i => envy <=? factor * value M a i)). split.
      + intros [H|H] i Hi; [specialize (Hvalues ltac:(easy) a i); nia | specialize (H i Hi); lia].
      + right. intros i Hi%H. lia.
  Qed.

  Lemma fairness_fault_spec :
    fairness_fault M given = None <->
    forall a b, In a (agents M) -> In b (agents M) -> a <> b -> fair M x a b.
  Proof.
    unfold fairness_fault. rewrite for_each_passes. cbv zeta. setoid_rewrite envied_spec. split.
    - intros H a b Ha Hb Hab. apply pair_spec. rewrite <- !weigh_bundle.
      apply (H _ (in_map _ _ _ Ha) _ (in_map _ _ _ Hb) Hab).
    - intros H ? (a & <- & Ha)%in_map_iff ? (b & <- & Hb)%in_map_iff Hab.
      cbn [who holder_of] in *. rewrite !weigh_bundle. now apply pair_spec, H.
  Qed.

  Lemma extension_fault_spec : extension_fault M t = None <-> keeps M x.
  Proof.
    unfold extension_fault, table_cost. fold given.
    rewrite !both_pass, !need_passes, !fits_spec, counts_fault_spec, goods_fault_spec,
      limits_fault_spec, fairness_fault_spec, table_size_spec, weigh_table.
    split; [|intros []; auto 8].
    intros (_ & Hgoods & ? & ? & ? & ?). split; trivial; [apply table_adds_only | apply Hgoods ..].
  Qed.
End OneTable.

Theorem extension_exact M t x :
  sane M -> (forall a r, x a r = extension_of t a r) ->
  extension_fault M t = None <-> counts_only M t /\ keeps M x.
Proof.
  intros HM Hx. split; [|intros []; now apply (extension_fault_spec M t x)].
  intros H. assert (Ht : counts_only M t) by now apply both_pass in H as [?%counts_fault_spec _].
  split; [|apply (extension_fault_spec M t x)]; trivial.
Qed.

Definition tabulate (P : instance) (x : extension) : table :=
  flat_map (fun a => map (fun r => (a, r, x a r)) (goods P)) (agents P).

Lemma tabulate_spec P x a r :
  In a (agents P) -> In r (goods P) -> extension_of (tabulate P x) a r = x a r.
Proof.
  intros Ha Hr. unfold extension_of, tabulate, same_variable.
  rewrite sum_flat_map, (sum_single _ _ a); [| apply seq_NoDup | exact Ha |].
  - rewrite sum_map, (sum_single _ _ r); [| apply seq_NoDup | exact Hr |]; simpl.
    + now rewrite !Nat.eqb_refl.
    + intros s ->%Nat.eqb_neq. now rewrite andb_false_r.
  - intros b Hb%Nat.eqb_neq. rewrite sum_map. apply sum_zero. simpl. now rewrite Hb.
Qed.

Lemma tabulate_counts P x : adds_only x -> counts_only P (tabulate P x).
Proof. intros H a r n (b & Hb & (s & [= <- <- <-] & Hs)%in_map_iff)%in_flat_map. auto. Qed.

(** Only the counts of goods for agents matter. *)
Lemma keeps_ext (M : model) x y :
  adds_only y -> (forall a r, In a (agents M) -> In r (goods M) -> y a r = x a r) ->
  keeps M x -> keeps M y.
Proof.
  intros Hy E [_ Hsupply Hbudget Hlimits Hhand Hspend Hfair].
  assert (Hused : forall r, In r (goods M) -> used M y r = used M x r)
    by (intros; apply sum_ext; auto).
  split; trivial.
  - intros r Hr. rewrite Hused; auto.
  - unfold size. now rewrite (sum_ext _ _ _ Hused).
  - intros l a Hl Ha Hbinds. specialize (Hlimits l a Hl Ha Hbinds). unfold respects in *.
    destruct (each l); [intros i Hi; specialize (Hlimits i Hi)|];
      (erewrite sum_ext; [exact Hlimits|]); intros r Hr; now rewrite E.
  - intros r Hr. rewrite Hused; auto.
  - unfold total_cost. erewrite sum_ext; [exact Hspend|]. intros r Hr. now rewrite Hused.
  - intros a b Ha Hb Hab. specialize (Hfair a b Ha Hb Hab).
    assert (Hcontent : forall f, content M y a b f <-> content M x a b f).
    { intros f. unfold content, view.
      rewrite (worth_ext M a (y a) (x a)), (worth_ext M a (y b) (x b)); auto. easy. }
    assert (Hhas : forall i, has M y b i <-> has M x b i).
    { intros i. apply or_iff_compat_l. split; intros [Hi H]; rewrite E in * by trivial; auto. }
    unfold fair in *.
    destruct (fairness M); setoid_rewrite Hcontent; try setoid_rewrite Hhas; trivial.
Qed.

Theorem extension_accepted M x : sane M -> keeps M x -> extension_fault M (tabulate M x) = None.
Proof.
  intros HM Hx. pose proof (tabulate_counts M x (keeps_counts M x Hx)) as Ht.
  apply (extension_exact M _ (extension_of (tabulate M x))); trivial. split; trivial.
  apply (keeps_ext M x); auto using tabulate_spec. now apply (table_adds_only M (tabulate M x)).
Qed.
