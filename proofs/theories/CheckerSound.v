(** Soundness of the check of a whole answer, in integers. *)

From Envy Require Export Checker Tabulate BranchSound.

Lemma greatest_spec (v : item -> Z) items floor :
  let top := greatest v items floor in
  floor <= top /\ (forall i, In i items -> v i <= top) /\
  (top = floor \/ exists i, In i items /\ top = v i).
Proof.
  unfold greatest. revert floor.
  induction items as [|j items IH]; intros floor; simpl; [intuition lia|].
  destruct (IH (Z.max floor (v j))) as (Hfloor & Hall & Hattained). repeat split.
  - lia.
  - intros i [<-|]; [lia | auto].
  - destruct Hattained as [->|(i & ? & ?)]; [|eauto]. destruct (Z.max_dec floor (v j)); eauto.
Qed.

Section Relaxed.
  Variable M : model.
  Hypothesis HM : sane M.
  Variable n : notion.

  (** forgiven(a, b) *)
  Definition forgiven (a b : agent) : Z := forgiven_from M n (forgiven_to M) a b.

  Definition may_have (b : agent) (i : item) : Prop := In i (initial M b) \/ In i (goods M).

  Lemma forgiven_spec a b :
    n <> EF ->
    0 <= forgiven a b /\
    (forall i, may_have b i -> value M a i <= forgiven a b) /\
    (forall i, may_have a i -> - value M a i <= forgiven a b) /\
    (forgiven a b = 0 \/ (exists i, may_have b i /\ forgiven a b = value M a i)
                      \/ (exists i, may_have a i /\ forgiven a b = - value M a i)).
  Proof.
    intros Hn. replace (forgiven a b) with (greatest (value M a) (initial M b) (forgiven_to M a))
      by (unfold forgiven; now destruct n).
    unfold forgiven_to, may_have. cbv zeta.
    destruct (greatest_spec (fun r => Z.abs (value M a r)) (goods M) 0) as (? & Hgoods & Hbest).
    set (best := greatest _ (goods M) 0) in *.
    destruct (greatest_spec (fun i => - value M a i) (initial M a) best) as (? & Hown & Hcommon).
    set (common := greatest _ (initial M a) best) in *.
    destruct (greatest_spec (value M a) (initial M b) common) as (? & Hheld & Htop).
    split; [lia|]. split; [intros i [?%Hheld|?%Hgoods]; lia|].
    split; [intros i [?%Hown|?%Hgoods]; lia|].
    destruct Htop as [->|(i & ? & ?)]; [|eauto 6]. destruct Hcommon as [->|(i & ? & ?)]; [|eauto 6].
    destruct Hbest as [|(i & ? & ->)]; [now left|].
    destruct (Z.abs_eq_or_opp (value M a i)); eauto 6.
  Qed.

  Lemma relaxed_worth a y : worth (relaxed M n) a y = worth M a y.
  Proof. apply sum_ext. intros r Hr%(is_good_spec M). simpl. now rewrite Hr. Qed.

  (** The gaps are those of docs/formats.md. *)
  Theorem relaxed_gap a b :
    a <> b -> gap (relaxed M n) a b = gap M a b - allowance M a 1 - forgiven a b.
  Proof.
    intros Hab. unfold gap at 1. unfold held. cbn [relaxed initial value sum fold_right].
    assert (E : forall c, is_good M (good_count M + c) = false) by (intros; apply Nat.ltb_ge; lia).
    rewrite !E, !(Nat.add_comm (good_count M)), !Nat.add_sub, Nat.eqb_refl.
    rewrite (proj2 (Nat.eqb_neq a b) Hab). unfold gap, forgiven, cached. lia.
  Qed.

  Lemma relaxed_slack x a b :
    a <> b -> entitlement M b = entitlement M a ->
    0 <= slack (relaxed M n) x a b <-> content M x a b (entitlement M a * forgiven a b).
  Proof.
    intros Hab E. unfold slack. rewrite relaxed_gap, !relaxed_worth, content_iff, E by trivial.
    rewrite <- Z.mul_sub_distr_l, <- Z.mul_assoc, <- Z.mul_le_mono_pos_l by apply HM.
    pose proof (le_div_iff (view M x a b - view M x a a - forgiven a b)
                           (1 * (Qnum (tolerance M) * denominator M a))
                           (QDen (tolerance M)) eq_refl).
    unfold allowance, view, gap in *. lia.
  Qed.

  Lemma keeps_relaxed x a b :
    fairness M = Some n -> keeps M x -> In a (agents M) -> In b (agents M) ->
    entitlement M b = entitlement M a -> 0 <= slack (relaxed M n) x a b.
  Proof.
    intros Hn Hx Ha Hb E. destruct (Nat.eq_dec a b) as [<-|Hab]; [unfold slack, gap; lia|].
    apply relaxed_slack; trivial. pose proof (keeps_fair M x Hx n a b Hn Ha Hb Hab) as Hfair.
    assert (n = EF \/ n <> EF) as [Hplain | (? & Htheirs & Hmine & _)%(forgiven_spec a b)]
      by (destruct n; auto; now right).
    { unfold forgiven. rewrite Hplain in *. cbn [forgiven_from]. now rewrite Z.mul_0_r. }
    pose proof (sane_entitlement M HM a).
    apply (fair_up_to_one M x HM (keeps_counts M x Hx)) in Hfair
      as [Hc | [(i & Hi & Hc) | (i & Hi & Hc)]]; revert Hc; apply content_mono; [nia | ..].
    - assert (may_have b i) as ?%Htheirs by (unfold has, may_have in *; tauto). unfold theirs. nia.
    - assert (may_have a i) as ?%Hmine by (unfold has, may_have in *; tauto). unfold mine. nia.
  Qed.

  Theorem short_certificate_sound c :
    fairness M = Some n -> check_short (relaxed M n) c = true ->
    equally_entitled M (named_in c) = true -> impossible M.
  Proof.
    intros Hn [Hagents H]%short_refutes Hequal x Hx. apply (H x). intros a b Ha Hb.
    apply keeps_relaxed; [trivial | trivial | now apply Hagents .. |].
    destruct (named_in c) as [|first rest]; [easy|]. simpl in Hequal.
    rewrite forallb_forall in Hequal. destruct Ha as [<-|Ha%Hequal], Hb as [<-|Hb%Hequal]; lia.
  Qed.
End Relaxed.

Theorem refutation_sound M c : sane M -> certificate_fault M c = None -> impossible M.
Proof.
  intros HM. destruct c; [..|now apply proof_sound]; cbn [certificate_fault];
    (destruct (fairness M) eqn:E; [|easy]);
    intros []%need_passes%andb_true_iff; eauto using short_certificate_sound.
Qed.

Definition none_below (M : model) (o : objective) (s : Z) : Prop :=
  forall x, keeps M x -> s <= amount M o x.

Lemma below_sound M o s steps :
  sane M -> proof_fault (below M o s) steps = None -> none_below M o s.
Proof.
  intros HM H x []. apply Z.nlt_ge. intros Hsmall%Z.lt_le_pred.
  destruct o; (apply proof_sound in H; [|apply sane_revised, HM; trivial]);
    apply (H x); split; trivial.
  change (1 - s <= total_value M x). simpl in Hsmall. lia.
Qed.

(** [enough s] says that nothing below s will do. *)
Definition least_holds {E} (required : bool) (lowest : option Z) (own : Z) (enough : Z -> Prop)
                       (claim : least_claim E) : Prop :=
  match claim with
  | NoClaim => required = false
  | Minimality s _ => s = own /\ enough s
  | LowerBound s _ =>
      required = false /\ (if_stated lowest (fun n => n <= s) /\ s < own) /\ enough s
  end.

Lemma at_part_passes p found : at_part p found = None <-> found = None.
Proof. now destruct found. Qed.

Lemma least_fault_sound {E} p q flag lowest own refute (enough : Z -> Prop)
                        (claim : least_claim E) :
  (forall s proof,
     s = own \/ if_stated lowest (fun n => n <= s) -> refute s proof = None -> enough s) ->
  least_fault p q flag lowest own refute claim = None -> least_holds flag lowest own enough claim.
Proof.
  intros H. destruct claim as [|s proof|s proof]; cbn [least_fault least_holds];
    repeat rewrite ?both_pass, ?at_part_passes, ?need_passes; rewrite ?negb_true_iff; trivial.
  - intros [?%Z.eqb_eq ?]. eauto.
  - intros (? & [Hlowest ?%Z.ltb_lt]%andb_true_iff & ?).
    assert (if_stated lowest (fun n => n <= s)) by (destruct lowest; simpl in *; lia). eauto 6.
Qed.

Definition describes (t : table) (x : extension) : Prop := forall a r, x a r = extension_of t a r.

Definition answer_holds (M : model) (require_minimal require_best : bool) (ans : answer) : Prop :=
  match ans with
  | Feasible t least best =>
      forall x, describes t x ->
      keeps M x /\
      least_holds require_minimal (Some 0) (amount M (spent M) x) (none_below M (spent M)) least /\
      least_holds require_best None (amount M Loss x) (none_below M Loss) best
  | Infeasible _ => impossible M
  | Closest _ t per_unit n claim =>
      impossible M /\ 0 < n /\
      (forall x, describes t x -> keeps (with_tolerance M (n # per_unit)) x) /\
      least_holds require_minimal (Some 1) n
                  (fun s => impossible (with_tolerance M (s - 1 # per_unit))) claim
  | Unknown => False
  end.

Theorem answer_sound M minimal best ans :
  sane M -> answer_fault M minimal best ans = None -> answer_holds M minimal best ans.
Proof.
  intros HM. destruct ans as [t claim claim'|c|c t per_unit n claim|]; [..|easy];
    cbn [answer_fault answer_holds]; rewrite ?both_pass, !at_part_passes.
  - intros (H & Hleast & Hbest) x Hx. apply (extension_exact M t x HM Hx) in H as [Ht H].
    rewrite (amount_in_spec M t x Ht Hx) in Hleast, Hbest.
    split; [trivial | split; eapply least_fault_sound; try eassumption];
      intros s steps _; now apply below_sound.
  - now apply refutation_sound.
  - intros (Hc%refutation_sound & Hn%need_passes%Z.ltb_lt & Ht & Hclaim); trivial.
    split; [|split; [|split]]; trivial.
    + intros x Hx. apply (extension_exact _ t x) in Ht; [easy | | easy].
      apply sane_revised; simpl; trivial; lia.
    + revert Hclaim. apply least_fault_sound. intros s proof Hs. apply refutation_sound.
      apply sane_revised; simpl in *; trivial; lia.
Qed.

Lemma table_accepted M x :
  sane M -> keeps M x ->
  answer_fault M false false (Feasible (tabulate M x) NoClaim NoClaim) = None.
Proof.
  intros HM H%extension_accepted; trivial. unfold extension_fault in H. cbn [answer_fault].
  now rewrite H.
Qed.
