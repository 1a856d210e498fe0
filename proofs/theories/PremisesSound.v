(** Every valid extension meets the first upper bounds and the rows of the rules. *)

From Envy Require Export Premises Notions.

Lemma entry_at_in {A} (l : list A) a : forall k, entry_at l k = Some a -> In a l.
Proof. induction l; simpl; [easy|]. intros k. destruct (k =? 0); [intros [= ->]|]; eauto. Qed.

Lemma sum_without_zeros {A} (f : A -> Z) l :
  sum (fun e => snd e * f (fst e)) (filter (fun e => negb (snd e =? 0)) l)
  = sum (fun e => snd e * f (fst e)) l.
Proof.
  rewrite sum_filter. apply sum_ext. intros e _. destruct (Z.eqb_spec (snd e) 0); simpl; nia.
Qed.

Section Premises.
  Variables (M : model) (x : extension).
  Hypothesis HM : sane M.
  Hypothesis Hx : keeps M x.

  Let F := facts_of M.
  Let Hcounts : adds_only x := keeps_counts M x Hx.

  Definition count (k : Z) : Z := x (fst (variable_at M k)) (snd (variable_at M k)).

  Lemma count_number a r : In r (goods M) -> count (number_of M a r) = x a r.
  Proof.
    intros Hr%in_seq. unfold count, variable_at, number_of. simpl.
    rewrite Z.div_add_l, (Z.add_comm (_ * _)), Z.mod_add, Z.div_small, Z.mod_small by lia.
    f_equal; lia.
  Qed.

  Lemma room_for_holds l a r :
    In l (limits M) -> In a (agents M) -> In r (goods M) -> binds l a = true ->
    within (room_for M a r l) (x a r).
  Proof.
    intros Hl Ha Hr Hbinds. pose proof (keeps_limits M x Hx l a Hl Ha Hbinds) as H.
    assert (Hone : forall these : item -> bool, these r = true ->
                     x a r <= sum (fun s => if these s then x a s else 0) (goods M)).
    { intros these E. etransitivity; [|apply term_le_sum, Hr]; [now rewrite E|].
      intros s. now destruct (these s). }
    unfold room_for, respects in *. destruct (covers l r) eqn:E; [|easy].
    cbn [within].
    destruct (each l); (etransitivity; [|now apply H]); apply Hone; auto using Nat.eqb_refl.
  Qed.

  Theorem first_upper_sound k : within (first_upper F k) (count k).
  Proof.
    unfold count. cbn [F facts_of first_upper]. unfold cached.
    destruct (variable_at M k) as [a r], (is_variable M (a, r)) eqn:E; [|easy].
    apply is_variable_spec in E as [Ha Hr]. cbn [fst snd].
    assert (Hused : forall s, 0 <= used M x s) by (intros; apply sum_nonneg; auto).
    assert (x a r <= used M x r) by (apply (term_le_sum (fun a => x a r)); auto).
    rewrite <- fold_left_rev_right. set (binding := rev _).
    assert (Hbinding : forall l, In l binding -> within (room_for M a r l) (x a r)).
    { intros l []%in_rev%filter_In. now apply room_for_holds. }
    induction binding; cbn [fold_right]; rewrite !within_tighter; [|auto using in_eq, in_cons].
    repeat split.
    - pose proof (keeps_supply M x Hx r Hr). destruct (supply M r); simpl in *; lia.
    - pose proof (keeps_budget M x Hx). assert (used M x r <= size M x) by now apply term_le_sum.
      destruct (budget M); simpl in *; lia.
    - pose proof (keeps_spend M x Hx). pose proof (sane_cost M HM).
      assert (cost M r * used M x r <= total_cost M x)
        by (apply (term_le_sum (fun r => cost M r * used M x r)); auto using Z.mul_nonneg_nonneg).
      unfold affordable. destruct (spend M), (Z.ltb_spec 0 (cost M r)); try easy.
      apply le_div_iff; simpl in *; nia.
  Qed.

  Lemma eval_valued a b (w : Z -> Z) k :
    w 0 = 0 ->
    eval count (map (fun e => (number_of M b (fst e), k * w (snd e))) (valued F a))
    = k * sum (fun r => w (value M a r) * x b r) (goods M).
  Proof.
    intros Hw. unfold eval. cbn [F facts_of valued]. unfold cached.
    rewrite sum_map, sum_filter, sum_map, <- sum_scale. apply sum_ext. intros r Hr. cbn [fst snd].
    rewrite count_number by trivial. destruct (Z.eqb_spec (value M a r) 0) as [->|]; simpl; nia.
  Qed.

  Lemma weighted_envy_row_holds a b w f r :
    weighted_envy_row M F a b w f = Some r -> w 0 = 0 ->
    (fair M x a b ->
     content M x a b (view M x a b - over_bundle M x (fun i => w (value M a i)) b + f)) ->
    holds count r.
  Proof.
    unfold weighted_envy_row.
    destruct (is_agent M a) eqn:Ha, (is_agent M b) eqn:Hb, (Nat.eqb_spec a b); try easy.
    cbn [andb negb]. cbv zeta. intros E Hw H. apply is_agent_spec in Ha, Hb.
    specialize (H (keeps_fair M x Hx a b Ha Hb ltac:(trivial))).
    pose proof (eval_valued a a (fun v => v) (entitlement M b) eq_refl) as Hmine.
    pose proof (eval_valued a b w (- entitlement M a) Hw) as Htheirs.
    unfold eval in Htheirs. rewrite <- sum_without_zeros in Htheirs.
    change (own_held F a) with (held M a a) in E.
    revert E Hmine Htheirs. generalize (valued F a). intros l [= <-] Hmine Htheirs.
    unfold holds, content, over_bundle, view, worth, without_zeros, eval in *. cbn [terms at_least].
    destruct (a <? b)%nat; rewrite sum_app, Hmine, Htheirs; lia.
  Qed.

  Lemma uncapped a b f :
    content M x a b f ->
    content M x a b (view M x a b - over_bundle M x (fun i => value M a i) b + f).
  Proof. apply content_mono; trivial. change (over_bundle _ _ _ _) with (view M x a b). lia. Qed.

  Theorem envy_rule_sound a b r : envy_row M F a b = Some r -> holds count r.
  Proof.
    unfold envy_row. destruct (fairness M) eqn:E; try easy.
    intros H%weighted_envy_row_holds; trivial. unfold fair. rewrite E. apply uncapped.
  Qed.

  Theorem cap_rule_sound a b cap r : capped_row M F a b cap = Some r -> holds count r.
  Proof.
    unfold capped_row. destruct (Z.leb_spec 0 cap) as [Hcap|]; [|easy].
    intros H%weighted_envy_row_holds; [trivial | lia | now apply capped_bound].
  Qed.

  Theorem without_rule_sound a b i given r :
    (given = true -> has M x b i) -> without_row M F a b i given = Some r -> holds count r.
  Proof.
    unfold without_row. intros Hgiven. destruct (_ && _) eqn:E; [|easy].
    apply andb_true_iff in E as [Hnotion Hthere].
    assert (Hhas : has M x b i).
    { apply orb_true_iff in Hthere as [|(j & ? & <-%Nat.eqb_eq)%existsb_exists];
        [auto | now left]. }
    intros H%weighted_envy_row_holds; trivial. intros Hfair. apply uncapped. unfold fair in Hfair.
    destruct (fairness M); try easy; apply Hfair; trivial; lia.
  Qed.

  Lemma eval_block people things c :
    incl things (goods M) ->
    eval count (block M people things c) = sum (fun r => c r * sum (fun a => x a r) people) things.
  Proof.
    intros Hthings. symmetry. erewrite sum_ext by (intros; symmetry; apply sum_scale).
    unfold eval, block. rewrite sum_swap, sum_flat_map. apply sum_ext. intros a _.
    rewrite sum_map. cbn [fst snd].
    rewrite (sum_without_zeros (fun r => count (number_of M a r))), sum_map. apply sum_ext.
    intros r Hr. cbn [fst snd]. rewrite count_number; auto.
  Qed.

  Lemma eval_column r k :
    In r (goods M) -> eval count (block M (agents M) [r] (fun _ => k)) = k * used M x r.
  Proof. intros Hr. rewrite eval_block by now intros ? [<-|[]]. apply Z.add_0_r. Qed.

  Opaque block.

  Theorem supply_rule_sound good r : supply_row M good = Some r -> holds count r.
  Proof.
    unfold supply_row. destruct (is_good M good) eqn:Hr; [|easy]. apply is_good_spec in Hr.
    pose proof (keeps_supply M x Hx good Hr) as H. destruct (supply M good); [|easy].
    intros [= <-]. unfold holds, within in *. cbn [terms at_least]. rewrite eval_column; trivial.
    lia.
  Qed.

  Theorem hand_out_rule_sound good r : hand_out_row M good = Some r -> holds count r.
  Proof.
    unfold hand_out_row. destruct (_ && _) eqn:E; [|easy].
    apply andb_true_iff in E as [Hr%is_good_spec E]. rewrite (keeps_hand_out M x Hx good Hr E).
    intros [= <-]. unfold holds. cbn [terms at_least]. rewrite eval_column; trivial. lia.
  Qed.

  Theorem budget_rule_sound r : budget_row M = Some r -> holds count r.
  Proof.
    unfold budget_row. pose proof (keeps_budget M x Hx) as H. destruct (budget M); [|easy].
    intros [= <-]. unfold holds, within, size, used in *. cbn [terms at_least].
    rewrite eval_block, sum_scale by apply incl_refl. lia.
  Qed.

  Theorem spend_rule_sound r : spend_row M = Some r -> holds count r.
  Proof.
    unfold spend_row. pose proof (keeps_spend M x Hx) as H. destruct (spend M); [|easy].
    intros [= <-]. unfold holds, within, total_cost in *. cbn [terms at_least].
    rewrite eval_block, (sum_ext _ (fun r => -1 * (cost M r * used M x r))), sum_scale;
      [lia | unfold used; lia | apply incl_refl].
  Qed.

  Theorem limit_rule_sound k a r : limit_row M F k a = Some r -> holds count r.
  Proof.
    unfold limit_row. destruct (limit_at F k) as [l|] eqn:Hl; [|easy]. apply entry_at_in in Hl.
    destruct (is_agent M a) eqn:Ha, (binds l a) eqn:Hbinds, (each l) eqn:Heach; try easy.
    apply is_agent_spec in Ha. pose proof (keeps_limits M x Hx l a Hl Ha Hbinds) as H.
    unfold respects in H. rewrite Heach in H. intros [= <-]. unfold holds. cbn [terms at_least].
    rewrite eval_block, (sum_ext _ (fun r => -1 * if covers l r then x a r else 0)), sum_scale;
      [lia | | apply incl_refl].
    intros s _. rewrite sum_cons, sum_nil. destruct (covers l s); lia.
  Qed.
End Premises.
