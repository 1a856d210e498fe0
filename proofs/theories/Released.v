(** Format 3 changes nothing for an instance of format 2: with no negative value its notions of
    fairness are those of Spec2.v, and a file that uses no new key means what it meant. *)

From Coq Require Lqa.
From Envy Require Export Meaning.

Definition widen_limit (l : Format2.limit) : limit :=
  {| binds := Format2.binds l; covers := Format2.covers l; together := false;
     each := Format2.each l; minimum := false; threshold := Format2.most l |}.

Definition widen (R : Format2.instance) (item_count : nat) : Format3.instance :=
  {| Format3.agent_count := Format2.agent_count R; Format3.good_count := Format2.good_count R;
     Format3.item_count := item_count; Format3.value := Format2.value R;
     Format3.initial := Format2.initial R; Format3.supply := Format2.supply R;
     Format3.funded_by := fun _ => []; Format3.budget := Format2.budget R;
     Format3.limits := map widen_limit (Format2.limits R); Format3.hand_out := Format2.hand_out R;
     Format3.cost := Format2.cost R; Format3.spend := Format2.spend R;
     Format3.needs := fun _ => None; Format3.least_total := None;
     Format3.entitlement := Format2.entitlement R; Format3.fairness := Some (Format2.fairness R);
     Format3.tolerance := Format2.tolerance R |}.

Section Widen.
  Variables (R : Format2.instance) (item_count : nat) (x : extension).
  Hypothesis Hitems : (Format2.good_count R <= item_count)%nat.
  Hypothesis Hentitlements : forall a, (0 < Format2.entitlement R a)%Q.
  Hypothesis Hvalues : Format2.fairness R <> EF -> forall a i, (0 <= Format2.value R a i)%Q.

  Notation R3 := (widen R item_count).

  Theorem released_notions a b :
    Format3.fair R3 x (Format2.fairness R) a b <-> Format2.fair R x a b.
  Proof.
    assert (E : forall f, Format3.content R3 x a b 0 f <-> Format2.content R x a b f).
    { intros f. unfold Format3.content. unfold Qminus at 2. now rewrite Qplus_0_r. }
    assert (Hown : forall f,
      (0 <= f)%Q -> Format3.content R3 x a b f 0 -> Format2.content R x a b 0).
    { intros f Hf H. eapply Qle_trans; [exact H|]. apply Qmult_le_compat_r.
      - change (Format3.view R3 x a a) with (Format2.view R x a a). simpl. Lqa.lra.
      - apply Qinv_le_0_compat, Qlt_le_weak, Hentitlements. }
    unfold Format3.fair, Format2.fair. cbn [widen Format3.value].
    destruct (Format2.fairness R); setoid_rewrite E; [easy|..]; specialize (Hvalues ltac:(easy) a).
    - split; [intros [|[|(i & _ & ?%Hown)]] | intros []]; auto.
    - split; [now intros [] | split; trivial]. intros i _ Hi. now elim (Qlt_not_le _ _ Hi).
    - split; [intros [H _] i Hi; now apply H | split; auto].
      intros i _ Hi. now elim (Qlt_not_le _ _ Hi).
  Qed.

  Lemma released_limit l a :
    (forall these, In these (sets_of (widen_limit l) (Format3.items R3)) ->
       respects (widen_limit l) (had (Format2.initial R) [a] these)
                (added (Format2.goods R) x [a] these))
    <-> Format2.respects l (Format2.goods R) (Format2.initial R a) (x a).
  Proof.
    unfold sets_of, respects, had, added, Format2.respects, Format2.room.
    cbn [widen_limit each covers minimum threshold]. setoid_rewrite sum_cons.
    setoid_rewrite Z.add_0_r. destruct (Format2.each l).
    - split; [intros H i Hi | now intros H ? (i & <- & [_ ?%H]%filter_In)%in_map_iff].
      destruct (Nat.lt_ge_cases i item_count).
      + apply H, in_map, filter_In. split; trivial. apply in_seq. simpl. lia.
      + rewrite sum_zero; [lia|]. intros r ?%in_seq. destruct (Nat.eqb_spec i r); lia.
    - split; [auto using in_eq | now intros H ? [<-|[]]].
  Qed.

  Theorem format_3_extends_format_2 : Format3.valid R3 x <-> Format2.valid R x.
  Proof.
    assert (E : forall r, Format3.used R3 x r - Format3.paid R3 x r = Format2.used R x r)
      by (intros; apply Z.sub_0_r).
    split.
    - intros [? Hsupply _ Hhand ? Hlimits Hspend _ _ Hfair]. split; trivial.
      + intros r. rewrite <- E. apply Hsupply.
      + intros l a Hl Ha Hbinds. apply released_limit. intros these.
        apply Hlimits; [now apply in_map | now apply (in_map (fun a => [a])), filter_In].
      + intros r. rewrite <- E. apply Hhand.
      + intros S HS. simpl in Hspend. now rewrite HS in Hspend.
      + intros a b Ha Hb Hab. now apply released_notions, Hfair.
    - intros [Hcounts Hsupply ? Hlimits Hhand Hspend Hfair]. split; try easy.
      + intros r. rewrite E. apply Hsupply.
      + intros r _. apply sum_nonneg. auto.
      + intros r. rewrite E. apply Hhand.
      + intros ? ? these (l & <- & Hl)%in_map_iff (a & <- & []%filter_In)%in_map_iff.
        now apply released_limit, Hlimits.
      + simpl. destruct (Format2.spend R); [now apply Hspend | easy].
      + intros ? a b [= <-] Ha Hb Hab. now apply released_notions, Hfair.
  Qed.
End Widen.

(** What a file meant before format 3. *)
Definition format_2_limit (l : written_limit) : Format2.limit :=
  {| Format2.binds := among (limit_agents l); Format2.covers := among (limit_items l);
     Format2.each := present (limit_each_at_most l);
     Format2.most := or_else (or_else 0 (limit_at_most l)) (limit_each_at_most l) |}.

Definition format_2_meaning (W : written_instance) : Format2.instance :=
  {| Format2.agent_count := length (the_valuations W);
     Format2.good_count := length (filter in_stock (the_pool W));
     Format2.value := fun a i => ratio (lookup zero (lookup [] (numbered (the_valuations W)) a) i);
     Format2.initial := lookup [] (the_allocation W);
     Format2.supply := lookup None (numbered (the_pool W));
     Format2.budget := the_budget W;
     Format2.limits := map format_2_limit (or_else [] (the_limits W));
     Format2.hand_out := member (or_else [] (the_hand_out W));
     Format2.cost := fun r => ratio (lookup unity (or_else [] (the_costs W)) r);
     Format2.spend := option_map ratio (the_spend W);
     Format2.entitlement := fun a => ratio (lookup unity (or_else [] (the_entitlements W)) a);
     Format2.fairness := or_else EF (or_else None (the_fairness W));
     Format2.tolerance := ratio (or_else zero (the_tolerance W)) |}.

Lemma none_exists {A} (p : A -> bool) l a : existsb p l = false -> In a l -> p a = false.
Proof.
  intros H Ha. apply not_true_is_false. intros Hp.
  rewrite (proj2 (existsb_exists p l)) in H; [easy | eauto].
Qed.

Lemma meaning_is_widened W :
  instance_flaw W = None -> uses_format_3 W = false ->
  meaning W = widen (format_2_meaning W) (the_item_count W).
Proof.
  unfold instance_flaw, uses_format_3. rewrite !both_pass, !orb_false_iff.
  intros (_ & _ & _ & _ & _ & _ & _ & Hproper & _)
         (((((Hfunds & Hneeds) & Htotal) & Hn) & Hold) & _).
  unfold meaning, widen, goods_in, the_goods, payments_into.
  destruct (the_funds W), (the_needs W), (the_total_value W); try easy. cbn - [ratio]. f_equal.
  - unfold numbered. generalize O. induction (the_pool W) as [|n pool IH]; simpl; trivial.
    intros k. destruct (in_stock n); simpl; auto.
  - rewrite map_map. apply map_ext_in. intros l Hl. pose proof (none_exists _ _ l Hold Hl) as H.
    apply in_numbered in Hl as [k Hl]. apply (proj1 (for_each_passes _ _) Hproper) in Hl.
    apply need_passes, andb_true_iff in Hl as [_ Hl]. now destruct l as [? ? [] [] [] [] []].
  - now destruct (the_fairness W) as [[]|].
Qed.

Theorem format_2_means_what_it_meant W x :
  instance_flaw W = None -> uses_format_3 W = false ->
  Format3.valid (meaning W) x <-> Format2.valid (format_2_meaning W) x.
Proof.
  intros Hflaw Hold. pose proof (meaning_is_widened W Hflaw Hold) as E.
  apply flawless_sane in Hflaw. rewrite E. apply format_3_extends_format_2.
  - apply (f_equal Format3.good_count) in E. cbn [widen Format3.good_count] in E. rewrite <- E.
    apply Hflaw.
  - now apply (entitlements_positive W).
  - intros _ a i. apply orb_false_iff in Hold as [_ Hsigns]. cbn [format_2_meaning Format2.value].
    destruct (lookup_cases [] (numbered (the_valuations W)) a) as [->|H%in_combine_r]; [easy|].
    apply (none_exists _ _ _ Hsigns) in H. set (values := lookup [] _ a) in *.
    destruct (lookup_cases zero values i) as [->|Hd%(none_exists _ _ _ H)]; [easy|].
    pose proof (ratio_sign (lookup zero values i)). unfold Qle. simpl in *. lia.
Qed.
