(** Soundness of branch proofs. Suppose that x is valid. After every step, x falls under the
    current branch or under the second case of an open split. The last step leaves neither. *)

From Envy Require Export BranchCheck.

Section Rules.
  Variables (P : instance) (x : extension).
  Hypothesis Hx : valid P x.

  Theorem envy_rule_sound a b r : envy_row P a b = Some r -> holds x r.
  Proof.
    unfold envy_row. destruct (is_agent P a) eqn:Ha, (is_agent P b) eqn:Hb, (a =? b)%nat; try easy.
    intros [= <-]. apply is_agent_spec in Ha, Hb. pose proof (valid_slack P x a b Hx Ha Hb) as H.
    apply make_row_holds. unfold eval, count. rewrite sum_app, !sum_map. cbn [fst snd].
    rewrite (sum_ext (fun r => - _ * _) (fun r => -1 * (value P a r * x b r))), sum_scale by lia.
    unfold slack, worth in H. lia.
  Qed.

  Lemma eval_minus_used r : eval x (minus_used P r) = -1 * used P x r.
  Proof. unfold eval, minus_used. rewrite sum_map. apply (sum_scale (-1) (fun a => x a r)). Qed.

  Theorem supply_rule_sound good r : supply_row P good = Some r -> holds x r.
  Proof.
    unfold supply_row. destruct (is_good P good) eqn:H; [|easy].
    apply is_good_spec, (valid_supply P x Hx) in H. destruct (supply P good); [|easy].
    intros [= <-]. apply make_row_holds. rewrite eval_minus_used. simpl in H. lia.
  Qed.

  Theorem budget_rule_sound r : budget_row P = Some r -> holds x r.
  Proof.
    unfold budget_row. pose proof (valid_budget P x Hx) as H. destruct (budget P); [|easy].
    intros [= <-]. apply make_row_holds. unfold eval. rewrite sum_flat_map.
    rewrite (sum_ext _ _ _ (fun r _ => eval_minus_used r)), sum_scale.
    unfold within, size in H. lia.
  Qed.

  Lemma multiples_hold {A} (row_of : A -> option row) :
    (forall a r, row_of a = Some r -> holds x r) ->
    forall entries l, multiples row_of entries = Some l -> Forall (holds x) l.
  Proof.
    intros Hrows. unfold multiples. induction entries as [|[a m] entries IH]; simpl; intros l.
    - intros [= <-]. constructor.
    - destruct (row_of a) eqn:E, (Z.leb_spec 0 m), (map_all _ entries); try easy.
      intros [= <-]. eauto using scale_row_holds.
  Qed.

  Lemma cited_hold b rows l :
    on_branch x b -> multiples (live_row b) rows = Some l -> Forall (holds x) l.
  Proof.
    intros Hb. apply multiples_hold. intros i r H%ByNumber.find_2. exact (live_hold x b Hb i r H).
  Qed.

  Theorem derive_rule_sound b rows lower upper r :
    on_branch x b -> derived_row P b rows lower upper = Some r -> holds x r.
  Proof.
    intros Hb. unfold derived_row.
    destruct (multiples _ rows) eqn:Hrows; [|easy].
    destruct (multiples _ lower) eqn:Hlower; [|easy].
    destruct (multiples _ upper) eqn:Hupper; [|easy].
    intros [= <-]. apply round_row_holds, add_rows_holds. rewrite !Forall_app. repeat split.
    - exact (cited_hold b _ _ Hb Hrows).
    - revert Hlower. apply multiples_hold. intros v r. unfold lower_row.
      destruct (is_variable P v); [|easy]. intros [= <-].
      pose proof (lower_of_holds P x Hx b v Hb).
      unfold holds. cbn [terms at_least]. rewrite eval_cons, eval_nil. lia.
    - revert Hupper. apply multiples_hold. intros v r. unfold upper_row.
      pose proof (upper_of_holds P x Hx b v Hb) as H.
      destruct (upper_of P b v); [|easy]. intros [= <-].
      unfold holds. cbn [terms at_least within] in *. rewrite eval_cons, eval_nil. lia.
  Qed.

  Theorem split_rule_sound form k :
    holds x (make_row (scale_terms (-1) form) (- k)) \/ holds x (make_row form (k + 1)).
  Proof. rewrite !make_row_holds, eval_scale_terms. lia. Qed.

  Theorem close_rule_sound b rows : closes P b rows = true -> ~ on_branch x b.
  Proof.
    unfold closes. intros H Hb. destruct (multiples _ rows) as [cited|] eqn:E; [|easy].
    apply (cited_hold b _ _ Hb), add_rows_holds in E.
    pose proof (largest_holds P x Hx b (terms (add_rows cited)) Hb) as Hmost.
    destruct (largest _ _ _); [|easy]. unfold holds, within in *. lia.
  Qed.

  Definition still_possible (b : branch) (open : list open_split) : Prop :=
    on_branch x b \/ Exists (fun s => on_branch x (before s) /\ holds x (second_case s)) open.

  Lemma take_step_sound i b open s :
    still_possible b open ->
    match take_step P i b open s with
    | Proceed b' open' => still_possible b' open'
    | Complete => False
    | Fail => True
    end.
  Proof.
    pose proof (establish_holds P x Hx i) as Hestablish. unfold still_possible.
    intros H. destruct s as [a a'|r| |rows lower upper|form k|rows]; cbn [take_step].
    - destruct (envy_row P a a') eqn:E, H; eauto using envy_rule_sound.
    - destruct (supply_row P r) eqn:E, H; eauto using supply_rule_sound.
    - destruct (budget_row P) eqn:E, H; eauto using budget_rule_sound.
    - destruct (derived_row P b rows lower upper) eqn:E, H; eauto using derive_rule_sound.
    - destruct (over_variables P form), H, (split_rule_sound form k); auto.
    - destruct (closes P b rows) eqn:E; [|trivial]. apply close_rule_sound in E.
      destruct H as [|[latest rest []|]]; auto; contradiction.
  Qed.

  Lemma run_sound steps : forall i b open, still_possible b open -> run P i b open steps <> Refuted.
  Proof.
    induction steps as [|s steps IH]; [easy|]. intros i b open H%(take_step_sound i _ _ s).
    cbn [run]. destruct (take_step P i b open s); [auto | contradiction | easy].
  Qed.
End Rules.

Theorem branch_proof_sound P steps : check_branch_proof P steps = true -> infeasible P.
Proof.
  unfold check_branch_proof. intros H x Hx.
  apply (run_sound P x Hx steps 0 root []); [left; apply on_root|].
  fold (run_proof P steps). now destruct (run_proof P steps).
Qed.
