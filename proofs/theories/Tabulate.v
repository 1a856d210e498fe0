(** Every valid extension can be written as a table that is accepted. *)

From Envy Require Export ExtensionSound.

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
  intros Hy E [_ Hsupply Hfunds Hhand Hbudget Hlimits Hspend Hneeds Htotal Hfair].
  assert (Hused : forall r, In r (goods M) -> used M y r = used M x r)
    by (intros; apply sum_ext; auto).
  assert (Hpaid : forall r, paid M y r = paid M x r).
  { intros r. apply sum_ext. intros p _. destruct (is_good M p) eqn:Hp; trivial.
    now apply Hused, is_good_spec. }
  assert (Hview : forall a b, In b (agents M) -> view M y a b = view M x a b).
  { intros a b Hb. unfold view. f_equal. apply worth_ext. auto. }
  assert (Hhas : forall b, In b (agents M) -> forall i, has M y b i <-> has M x b i).
  { intros b Hb i. apply or_iff_compat_l. split; intros [Hi H]; rewrite E in * by trivial; auto. }
  split; trivial; try (intros r Hr; rewrite Hused, Hpaid by trivial; now auto).
  - unfold size. now rewrite (sum_ext _ _ _ Hused).
  - intros l group these Hl Hgroup Hset.
    replace (added _ y _ _) with (added (goods M) x group these); auto.
    apply sum_ext. intros a Ha. apply sum_ext. intros r Hr. rewrite E; trivial.
    now apply (group_members l _ _ Hgroup).
  - unfold total_cost. erewrite sum_ext; [exact Hspend|]. intros r Hr. now rewrite Hused.
  - intros a Ha. rewrite Hview; auto.
  - unfold total_value. erewrite sum_ext; [exact Htotal|]. intros a Ha. now rewrite Hview.
  - intros n a b Hn Ha Hb Hab. specialize (Hfair n a b Hn Ha Hb Hab).
    unfold fair, content in *. rewrite !Hview by trivial.
    destruct n; try setoid_rewrite (Hhas a Ha); try setoid_rewrite (Hhas b Hb); trivial.
Qed.

Theorem extension_accepted M x : sane M -> keeps M x -> extension_fault M (tabulate M x) = None.
Proof.
  intros HM Hx. pose proof (tabulate_counts M x (keeps_counts M x Hx)) as Ht.
  apply (extension_exact M _ (extension_of (tabulate M x))); trivial. split; trivial.
  apply (keeps_ext M x); auto using tabulate_spec. now apply (table_adds_only M (tabulate M x)).
Qed.
