(** Every valid extension meets the first upper bounds and the rows of the rules. *)

From Envy Require Export Premises ConditionsSound Notions.

Lemma eval_without_zeros count t : eval count (without_zeros t) = eval count t.
Proof.
  unfold eval, without_zeros. rewrite sum_filter. apply sum_ext. intros e _.
  destruct (Z.eqb_spec (snd e) 0); simpl; nia.
Qed.

Lemma sum_rev {A} (f : A -> Z) l : sum f (rev l) = sum f l.
Proof. induction l; simpl; rewrite ?sum_app; simpl; lia. Qed.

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

  Lemma room_holds l who i a r :
    In l (limits M) -> In r (goods M) -> covers l r = true -> (each l = true -> i = r) ->
    (forall group, group_named M l who = Some group -> In a group) ->
    within (room M l who i) (x a r).
  Proof.
    intros Hl Hr Hcovers Hi Ha. unfold room, limit_condition.
    destruct (group_named M l who) as [group|] eqn:Hgroup; [|easy].
    destruct (set_named M l _) as [these|] eqn:Hset; [|easy].
    assert (H : respects l (had (initial M) group these) (added (goods M) x group these)).
    { apply Hx; [trivial | apply in_groups_of | apply in_sets_of]; eauto. }
    assert (Hthese : these r = true).
    { unfold set_named in Hset. destruct (each l); [destruct (_ && _)|]; inversion Hset; subst;
        trivial.
      now apply Nat.eqb_eq, Hi. }
    assert (Hterm : forall b s, 0 <= if these s then x b s else 0)
      by (intros b s; now destruct (these s)).
    unfold respects in H. destruct (minimum l); [easy|]. eapply Z.le_trans, H.
    eapply Z.le_trans, term_le_sum, Ha; [|intros; apply sum_nonneg|]; trivial.
    eapply Z.le_trans, term_le_sum, Hr; [now rewrite Hthese | trivial].
  Qed.

  Lemma room_for_holds l a r :
    In l (limits M) -> In a (agents M) -> In r (goods M) -> binds l a = true ->
    within (room_for M a r (with_rooms M l)) (x a r).
  Proof.
    intros Hl Ha Hr Hbinds. unfold room_for, with_rooms, cached.
    destruct (covers l r) eqn:E; [|easy].
    destruct (together l); apply room_holds; trivial; try (now intros ->); cbn [group_named].
    - destruct (together l); [|easy]. intros ? [= <-]. now apply filter_In.
    - destruct (_ && _); [|easy]. intros ? [= <-]. now left.
  Qed.

  Lemma available_holds r : In r (goods M) -> within (available M r) (used M x r).
  Proof.
    intros Hr. generalize (used M x r) (keeps_supply M x Hx r Hr). unfold available, paid.
    induction (funded_by M r) as [|p payments IH]; intros n; [now rewrite Z.sub_0_r|].
    rewrite sum_cons, Z.sub_add_distr. intros H%IH. cbn [fold_right].
    destruct (fold_right _ _ payments); [|easy]. unfold most_paid.
    destruct (is_good M p) eqn:Hp; [|simpl in *; lia].
    apply is_good_spec, (keeps_supply M x Hx) in Hp. unfold paid in Hp.
    destruct (funded_by M p), (supply M p); simpl in *; lia.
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
    { intros ? [(l & <- & []%filter_In)%in_map_iff ?]%in_rev%filter_In. now apply room_for_holds. }
    induction binding; cbn [fold_right]; rewrite !within_tighter; [|auto using in_eq, in_cons].
    repeat split.
    - pose proof (available_holds r Hr). destruct (available M r); simpl in *; lia.
    - pose proof (keeps_budget M x Hx). assert (used M x r <= size M x) by now apply term_le_sum.
      destruct (budget M); simpl in *; lia.
    - pose proof (keeps_spend M x Hx). pose proof (sane_cost M HM).
      assert (cost M r * used M x r <= total_cost M x)
        by (apply (term_le_sum (fun r => cost M r * used M x r)); auto using Z.mul_nonneg_nonneg).
      unfold affordable. destruct (spend M), (Z.ltb_spec 0 (cost M r)); try easy.
      apply le_div_iff; simpl in *; nia.
  Qed.

  (** The counts of one agent, by the number of the good. *)
  Let count_for (a : agent) (k : Z) : Z := count (number_of M a O + k).

  Lemma count_for_good a r : In r (goods M) -> count_for a (Z.of_nat r) = x a r.
  Proof. intros <-%(count_number a). unfold count_for, number_of. f_equal. lia. Qed.

  Lemma eval_shifted a line : eval count (shifted M a line) = eval (count_for a) line.
  Proof. apply sum_map. Qed.

  Lemma eval_terms_of sign t : eval count (terms_of M sign t) = sign * count_of M x t.
  Proof.
    destruct t as [people rate|counted rates|a r]; cbn [terms_of count_of]; unfold copies.
    - unfold eval at 1. rewrite sum_flat_map, <- sum_scale. apply sum_ext. intros a _.
      etransitivity; [apply eval_shifted|]. unfold line_of. rewrite eval_without_zeros.
      unfold eval. rewrite sum_map, <- sum_scale. apply sum_ext. intros r Hr. cbn [fst snd].
      rewrite count_for_good by trivial. lia.
    - rewrite <- sum_scale. symmetry.
      erewrite sum_ext by (intros; rewrite <- !sum_scale; reflexivity).
      unfold eval at 1. rewrite sum_swap, sum_flat_map. apply sum_ext. intros a _. symmetry.
      etransitivity; [apply eval_shifted|]. rewrite eval_normalize.
      unfold eval. rewrite sum_map, sum_filter. apply sum_ext. intros [r c] _. cbn [fst snd].
      destruct (is_good M r) eqn:Hr; [rewrite count_for_good by now apply is_good_spec|]; lia.
    - destruct (is_good M r) eqn:Hr; [|rewrite eval_nil; lia].
      rewrite eval_cons, eval_nil, count_number by now apply is_good_spec. lia.
  Qed.

  (** The rules supply, hand-out, funds, budget, spend, limit, needs and total-value. *)
  Theorem condition_rules_sound s r : condition_row M F s = Some r -> holds count r.
  Proof.
    unfold condition_row. pose proof (conditions_hold M x s HM Hx) as H.
    change (limit_at F) with (entry_at (limits M)).
    destruct (condition_of _ _ _) as [[]|]; [..|easy]; intros [= <-]; unfold holds, obeys in *;
      cbn [terms at_least]; rewrite eval_terms_of; lia.
  Qed.

  Lemma eval_envy_terms a owner k w later :
    w 0 = 0 ->
    eval count (envy_terms (number_of M owner O) k w (valued F a) later)
    = eval count later - sum (fun r => w (k * value M a r) * x owner r) (goods M).
  Proof.
    intros Hw. set (term e := w (k * snd e) * count_for owner (fst e)).
    transitivity (eval count later - sum term (valued F a)).
    - revert later. induction (valued F a) as [|[r v] rest IH]; intros later; [simpl; lia|].
      cbn [envy_terms]. rewrite IH, sum_cons. unfold term at 2, count_for. cbn [fst snd].
      destruct (Z.eqb_spec (w (k * v)) 0) as [->|]; rewrite ?eval_cons; lia.
    - f_equal. cbn [F facts_of valued]. unfold cached, line_of, without_zeros, rev', term.
      rewrite <- rev_alt, sum_rev, sum_filter, sum_map. apply sum_ext. intros r Hr. cbn [fst snd].
      rewrite count_for_good by trivial.
      destruct (Z.eqb_spec (value M a r) 0) as [->|]; cbn [negb]; rewrite ?Z.mul_0_r, ?Hw; lia.
  Qed.

  Lemma envy_row_holds n a b w f r :
    envy_row M F a b w f = Some r -> fairness M = Some n -> w 0 = 0 ->
    (fair M x n a b -> weighed M x w a b - f <= allowance M a (entitlement M b)) -> holds count r.
  Proof.
    unfold envy_row.
    destruct (is_agent M a) eqn:Ha, (is_agent M b) eqn:Hb, (Nat.eqb_spec a b); try easy.
    cbn [andb negb]. cbv zeta. remember (valued F a) as values eqn:E.
    intros [= <-] Hn Hw H. apply is_agent_spec in Ha, Hb.
    specialize (H (keeps_fair M x Hx n a b Hn Ha Hb ltac:(trivial))).
    unfold holds, weighed, over_bundle, mine, theirs in *. cbn [terms at_least].
    subst values. destruct (a <? b)%nat; rewrite !eval_envy_terms, eval_nil by trivial; lia.
  Qed.

  Theorem envy_rule_sound a b r : plain_row M F a b = Some r -> holds count r.
  Proof.
    unfold plain_row. destruct (fairness M) as [[]|] eqn:E; try easy.
    intros H%(envy_row_holds EF); trivial. apply content_weighed.
  Qed.

  Theorem relief_rule_sound a b relief r : relief_row M F a b relief = Some r -> holds count r.
  Proof.
    unfold relief_row. destruct (fairness M) as [n|] eqn:E, (Z.leb_spec 0 relief); try easy.
    intros Hr%(envy_row_holds n); [trivial.. | lia | now apply capped_bound].
  Qed.

  Theorem cap_rule_sound a b cap r : capped_row M F a b cap = Some r -> holds count r.
  Proof. apply relief_rule_sound. Qed.

  Lemma surely_has_spec owner i given :
    (given = true -> has M x owner i) -> surely_has M owner i given = true -> has M x owner i.
  Proof. intros H [|(j & ? & <-%Nat.eqb_eq)%existsb_exists]%orb_true_iff; [auto | now left]. Qed.

  Theorem without_rule_sound a b i given r :
    (given = true -> has M x b i) -> without_row M F a b i given = Some r -> holds count r.
  Proof.
    unfold without_row. intros Hgiven. destruct (_ && _) eqn:E; [|easy].
    apply andb_true_iff in E as [Hsign Hhas%surely_has_spec]; trivial.
    destruct (fairness M) as [n|] eqn:E; [|easy]. intros H%(envy_row_holds n); trivial.
    intros Hfair. apply content_weighed. destruct n; try easy; apply Hfair; trivial; lia.
  Qed.

  Theorem without_own_rule_sound a b i given r :
    (given = true -> has M x a i) -> without_own_row M F a b i given = Some r -> holds count r.
  Proof.
    unfold without_own_row. intros Hgiven. destruct (_ && _) eqn:E; [|easy].
    apply andb_true_iff in E as [Hsign Hhas%surely_has_spec]; trivial.
    destruct (fairness M) as [n|] eqn:E; [|easy]. intros H%(envy_row_holds n); trivial.
    intros Hfair. apply content_weighed. destruct n; try easy; apply Hfair; trivial; lia.
  Qed.
End Premises.
