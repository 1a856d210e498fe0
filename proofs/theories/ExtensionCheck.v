(** The check of an extension. It accepts exactly the valid ones. *)

From Envy Require Export Answer.

Definition share (t : table) (a : agent) : table := filter (fun e => fst (fst e) =? a)%nat t.
Definition copies (t : table) (r : item) : Z := sum snd (filter (fun e => snd (fst e) =? r)%nat t).
Definition total (t : table) : Z := sum snd t.

Definition fits (limit : option Z) (amount : Z) : bool :=
  match limit with Some most => amount <=? most | None => true end.

Lemma fits_spec limit amount : fits limit amount = true <-> within limit amount.
Proof. destruct limit; simpl; [apply Z.leb_le | tauto]. Qed.

Section Check.
  Variable P : instance.

  Definition table_of_counts (t : table) : bool :=
    over_variables P t && forallb (fun e => 0 <=? snd e) t.

  Definition within_supply (t : table) : bool :=
    forallb (fun r => fits (supply P r) (copies t r)) (goods P).

  (** What a thinks of b's initial bundle together with the given goods. *)
  Definition view (a b : agent) (given : table) : Z :=
    held P a b + sum (fun e => value P a (snd (fst e)) * snd e) given.

  Definition nobody_envies (t : table) : bool :=
    let shares := map (fun b => (b, share t b)) (agents P) in
    forallb (fun mine =>
      let a := fst mine in
      let own := view a a (snd mine) in
      forallb (fun theirs => view a (fst theirs) (snd theirs) <=? own) shares) shares.

  Definition check_extension (t : table) : bool :=
    table_of_counts t && within_supply t && fits (budget P) (total t) && nobody_envies t.

  Section OneTable.
    Variable t : table.
    Hypothesis Ht : over_variables P t = true.

    Lemma entry_in_range a r c : In (a, r, c) t -> In a (agents P) /\ In r (goods P).
    Proof. intros H. apply is_variable_spec. exact (proj1 (forallb_forall _ _) Ht _ H). Qed.

    Lemma copies_spec r : copies t r = used P (extension_of t) r.
    Proof.
      unfold copies, used, extension_of. rewrite sum_swap, sum_filter. apply sum_ext.
      intros [[a s] c] [Ha _]%entry_in_range. unfold same_variable. simpl.
      rewrite (sum_single _ _ a); [now rewrite Nat.eqb_refl | apply seq_NoDup | exact Ha |].
      now intros b ->%not_eq_sym%Nat.eqb_neq.
    Qed.

    Lemma total_spec : total t = size P (extension_of t).
    Proof.
      unfold size. erewrite sum_ext by (intros; rewrite <- copies_spec; apply sum_filter).
      rewrite sum_swap. apply sum_ext. intros [[a r] c] [_ Hr]%entry_in_range. simpl.
      rewrite (sum_single _ _ r); [now rewrite Nat.eqb_refl | apply seq_NoDup | exact Hr |].
      now intros s ->%not_eq_sym%Nat.eqb_neq.
    Qed.

    Lemma view_spec a b : view a b (share t b) = held P a b + worth P a (extension_of t b).
    Proof.
      unfold view, share, worth, extension_of. f_equal. symmetry.
      erewrite sum_ext by (intros; symmetry; apply sum_scale).
      rewrite sum_swap, sum_filter. apply sum_ext.
      intros [[b' r] c] [_ Hr]%entry_in_range. unfold same_variable. simpl.
      rewrite (sum_single _ _ r); [| apply seq_NoDup | exact Hr |].
      - rewrite Nat.eqb_refl. destruct (b' =? b)%nat; simpl; lia.
      - intros s ->%not_eq_sym%Nat.eqb_neq. rewrite andb_false_r. lia.
    Qed.

    Lemma nobody_envies_spec : nobody_envies t = true <-> envy_free P (extension_of t).
    Proof.
      unfold nobody_envies, envy_free, envies. rewrite forallb_forall. split.
      - intros H a b Ha Hb. pose (named := in_map (fun b => (b, share t b)) (agents P)).
        specialize (H _ (named a Ha)). rewrite forallb_forall in H.
        specialize (H _ (named b Hb)). simpl in H. rewrite !view_spec in H. lia.
      - intros H ? (a & <- & Ha)%in_map_iff. apply forallb_forall.
        intros ? (b & <- & Hb)%in_map_iff. simpl. rewrite !view_spec.
        specialize (H a b Ha Hb). lia.
    Qed.
  End OneTable.

  Theorem check_extension_exact t :
    check_extension t = true <-> table_of_counts t = true /\ valid P (extension_of t).
  Proof.
    unfold check_extension. destruct (table_of_counts t) eqn:Hcounts; [|simpl; easy].
    apply andb_true_iff in Hcounts as [Ht Hsigns]. unfold within_supply.
    rewrite !andb_true_iff, forallb_forall, nobody_envies_spec, total_spec by exact Ht.
    setoid_rewrite fits_spec. setoid_rewrite (copies_spec t Ht).
    split; [|intros [_ []]; auto]. intros (((_ & Hsupply) & Hbudget) & Henvy).
    repeat split; trivial. intros a r. apply sum_nonneg. intros e He.
    rewrite forallb_forall in Hsigns. apply Hsigns in He. destruct (same_variable _ _); lia.
  Qed.

  Theorem extension_sound t : check_extension t = true -> valid P (extension_of t).
  Proof. apply check_extension_exact. Qed.

  Definition tabulate (x : extension) : table :=
    flat_map (fun a => map (fun r => (a, r, x a r)) (goods P)) (agents P).

  Lemma tabulate_spec x a r :
    In a (agents P) -> In r (goods P) -> extension_of (tabulate x) a r = x a r.
  Proof.
    intros Ha Hr. unfold extension_of, tabulate, same_variable.
    rewrite sum_flat_map, (sum_single _ _ a); [| apply seq_NoDup | exact Ha |].
    - rewrite sum_map, (sum_single _ _ r); [| apply seq_NoDup | exact Hr |]; simpl.
      + now rewrite !Nat.eqb_refl.
      + intros s ->%Nat.eqb_neq. now rewrite andb_false_r.
    - intros b Hb%Nat.eqb_neq. rewrite sum_map. apply sum_zero. simpl. now rewrite Hb.
  Qed.

  Theorem extension_complete x : valid P x -> check_extension (tabulate x) = true.
  Proof.
    intros [Hcounts Hsupply Hbudget Henvy].
    assert (Hentries : forall e, In e (tabulate x) -> is_variable P (fst e) = true /\ 0 <= snd e).
    { intros e (a & Ha & (r & <- & Hr)%in_map_iff)%in_flat_map.
      split; [now apply is_variable_spec | apply Hcounts]. }
    assert (Hused : forall r, In r (goods P) -> used P (extension_of (tabulate x)) r = used P x r).
    { intros r Hr. apply sum_ext. auto using tabulate_spec. }
    apply check_extension_exact. repeat split.
    - apply andb_true_iff. split; apply forallb_forall; intros e []%Hentries; [trivial | lia].
    - intros a r. apply sum_nonneg. intros e []%Hentries. destruct (same_variable _ _); lia.
    - intros r Hr. rewrite Hused; auto.
    - unfold size. now rewrite (sum_ext _ _ _ Hused).
    - intros a b Ha Hb. unfold envies.
      rewrite (worth_ext P a _ (x a)), (worth_ext P a (extension_of _ b) (x b));
        auto using tabulate_spec.
      now apply Henvy.
  Qed.
End Check.
