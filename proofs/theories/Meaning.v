(** The model that the checker makes of a good instance file is just what the file means. *)

From Envy Require Export Verify DecimalsSound Scaling.

Lemma looked_up_whole default entries k :
  exponent default = 0 -> makes_whole (table_scale entries) (lookup default entries k).
Proof.
  intros E. destruct (lookup_cases default entries k) as [->|H%(in_map snd)].
  - apply written_places; [|rewrite E]; apply places_spec.
  - now apply places_spec.
Qed.

Lemma integers_spec default entries k :
  exponent default = 0 ->
  ratio (lookup default entries k) * inject_Z (table_scale entries)
  == inject_Z (integers default entries k).
Proof. intros E. unfold integers. rewrite lookup_map. now apply scaled_spec, looked_up_whole. Qed.

Lemma integers_sign (test : decimal -> bool) default entries k :
  exponent default = 0 -> test default = true -> forallb (fun e => test (snd e)) entries = true ->
  exists d, test d = true /\ Z.sgn (integers default entries k) = Z.sgn (digits d).
Proof.
  intros E Hdefault H. exists (lookup default entries k). split.
  - destruct (lookup_cases default entries k) as [->|Hin]; trivial.
    exact (proj1 (forallb_forall _ _) H _ Hin).
  - unfold integers. rewrite lookup_map.
    apply scaled_sign; [apply scale_positive | now apply looked_up_whole].
Qed.

Lemma flawless_sane W : instance_flaw W = None -> sane (model_of W).
Proof.
  unfold instance_flaw. rewrite !both_pass, !need_passes, !andb_true_iff.
  intros (_ & _ & _ & _ & _ & ((Hitems & _) & _) & _ & _ & Hhand & Hcosts & _ & Hentitlements
          & Htolerance & _).
  split; cbn [model_of denominator hand_out cost entitlement tolerance].
  - now apply Nat.leb_le.
  - intros a. apply scale_positive.
  - intros r Hr%member_spec. destruct (the_hand_out W); [|easy].
    apply andb_true_iff in Hhand as [_ H]. apply (proj1 (forallb_forall _ _) H) in Hr.
    cbn [model_of base supply]. now destruct (lookup _ _ r).
  - intros r.
    destruct (integers_sign not_negative unity _ r eq_refl eq_refl Hcosts) as (d & Hd & E).
    unfold not_negative in Hd. lia.
  - intros a.
    destruct (integers_sign above_zero unity _ a eq_refl eq_refl Hentitlements) as (d & Hd & E).
    unfold above_zero in Hd. lia.
  - pose proof (ratio_sign (or_else zero (the_tolerance W))). unfold not_negative in Htolerance.
    lia.
Qed.

Lemma most_places_spec W :
  0 <= most_places W /\
  forall values, In values (the_valuations W) -> places (map snd values) <= most_places W.
Proof.
  unfold most_places. induction (the_valuations W) as [|first rest [? IH]]; [easy|].
  cbn [fold_right]. split; [|intros values [->|?%IH]]; lia.
Qed.

Lemma whole_envy_steps W a :
  envy_steps_in (model_of W) a * denominator (model_of W) a = Zpos (envy_steps W).
Proof.
  cbn [model_of envy_steps_in denominator]. unfold cached, envy_steps, table_scale, scale_of.
  destruct (most_places_spec W) as [Hmost Hall]. set (d := places _).
  assert (0 <= d <= most_places W).
  { split; [apply places_spec|]. unfold d.
    destruct (lookup_cases [] (numbered (the_valuations W)) a) as [->|?%in_combine_r]; auto. }
  rewrite Z2Pos.id, <- Z.pow_sub_r, <- Z.pow_add_r by (try apply Z.pow_pos_nonneg; lia).
  f_equal. lia.
Qed.

Section Meaning.
  Variable W : written_instance.
  Notation M := (model_of W).
  Notation R := (meaning W).
  Hypothesis HM : sane M.

  Lemma model_scales t :
    scales_to (with_tolerance M t) (Format3.value R) (Format3.cost R) (Format3.spend R)
              (Format3.needs R) (Format3.least_total R) (Format3.entitlement R)
              (Zpos (envy_steps W)) (cost_steps W) (table_scale (or_else [] (the_entitlements W))).
  Proof.
    repeat split; try apply scale_positive; try (intros; now apply integers_spec).
    - apply whole_envy_steps.
    - simpl. now destruct (the_spend W).
    - intros a. simpl. now destruct (entry_for _ a).
    - simpl. now destruct (the_total_value W).
  Qed.

  Lemma model_exact_with t x :
    0 <= Qnum t -> Format3.valid (Format3.with_tolerance R t) x <-> keeps (with_tolerance M t) x.
  Proof.
    intros Ht.
    exact (scaling_exact _ _ _ _ _ _ _ _ _ _ (sane_revised _ _ _ _ _ HM Ht) (model_scales t) x).
  Qed.

  Theorem model_exact x : Format3.valid R x <-> keeps M x.
  Proof. exact (model_exact_with (tolerance M) x (sane_tolerance M HM)). Qed.

  Lemma entitlements_positive a : (0 < Format3.entitlement R a)%Q.
  Proof. exact (entitlement_positive M _ _ _ _ _ _ _ _ _ HM (model_scales (tolerance M)) a). Qed.

  Lemma cost_in_steps x : Format3.total_cost R x == total_cost M x # Z.to_pos (cost_steps W).
  Proof.
    apply in_whole_steps; [apply scale_positive|].
    exact (total_cost_scales M _ _ _ _ _ _ _ _ _ (model_scales (tolerance M)) x).
  Qed.

  Lemma total_value_in_steps x : Format3.total_value R x == total_value M x # envy_steps W.
  Proof.
    apply (in_whole_steps _ (Zpos (envy_steps W))); [easy|].
    exact (total_value_scales M _ _ _ _ _ _ _ _ _ (model_scales (tolerance M)) x).
  Qed.
End Meaning.
