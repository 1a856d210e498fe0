(** Soundness of the check of a whole answer, in integers. *)

From Envy Require Export Checker ExtensionSound BranchSound.

Lemma running_max (v : item -> Z) items floor :
  let top := fold_left (fun n i => Z.max n (v i)) items floor in
  floor <= top /\ (forall i, In i items -> v i <= top) /\
  (top = floor \/ exists i, In i items /\ top = v i).
Proof.
  revert floor. induction items as [|j items IH]; intros floor; simpl; [intuition lia|].
  destruct (IH (Z.max floor (v j))) as (Hfloor & Hall & Hattained). repeat split.
  - lia.
  - intros i [<-|]; [lia | auto].
  - destruct Hattained as [->|(i & ? & ?)]; [|eauto]. destruct (Z.max_dec floor (v j)); eauto.
Qed.

Section Relaxed.
  Variable M : model.
  Hypothesis HM : sane M.

  (** forgiven(a, b) *)
  Definition forgiven (a b : agent) : Z :=
    most_forgiven M a (initial M b) (most_forgiven M a (goods M) 0).

  Lemma forgiven_spec a b :
    0 <= forgiven a b /\
    (fairness M <> EF ->
     forall i, In i (initial M b) \/ In i (goods M) -> value M a i <= forgiven a b) /\
    (forgiven a b = 0 \/
     fairness M <> EF /\
     exists i, (In i (initial M b) \/ In i (goods M)) /\ forgiven a b = value M a i).
  Proof.
    unfold forgiven, most_forgiven.
    destruct (running_max (value M a) (goods M) 0) as (? & Hgoods & Hbest).
    set (best := fold_left _ (goods M) 0) in *.
    destruct (running_max (value M a) (initial M b) best) as (? & Hheld & Htop).
    destruct (fairness M); [intuition easy|..]; cbv zeta; fold best;
      (split; [lia | split; [intros _ i [|?%Hgoods]; [auto | lia]|]]);
      (destruct Htop as [->|(i & ? & ?)]; [destruct Hbest as [|(i & ? & ?)]; [now left|]|]);
      right; (split; [easy | eauto]).
  Qed.

  Lemma relaxed_worth a y : worth (relaxed M) a y = worth M a y.
  Proof. apply sum_ext. intros r Hr%(is_good_spec M). simpl. now rewrite Hr. Qed.

  (** The gaps are those of docs/formats.md. *)
  Theorem relaxed_gap a b :
    a <> b -> gap (relaxed M) a b = gap M a b - allowance M a 1 - forgiven a b.
  Proof.
    intros Hab. unfold gap at 1. unfold held. cbn [relaxed initial value sum fold_right].
    assert (E : forall c, is_good M (good_count M + c) = false) by (intros; apply Nat.ltb_ge; lia).
    rewrite !E, !(Nat.add_comm (good_count M)), !Nat.add_sub, Nat.eqb_refl.
    rewrite (proj2 (Nat.eqb_neq a b) Hab). unfold gap, forgiven, cached. lia.
  Qed.

  Lemma relaxed_slack x a b :
    a <> b -> entitlement M b = entitlement M a ->
    0 <= slack (relaxed M) x a b <-> content M x a b (forgiven a b).
  Proof.
    intros Hab E. unfold slack. rewrite relaxed_gap, !relaxed_worth, content_iff, E by trivial.
    rewrite <- Z.mul_assoc, <- Z.mul_le_mono_pos_l by apply HM.
    pose proof (le_div_iff (view M x a b - view M x a a - forgiven a b)
                           (1 * (Qnum (tolerance M) * denominator M a))
                           (QDen (tolerance M)) eq_refl).
    unfold allowance, view, gap in *. lia.
  Qed.

  Lemma keeps_relaxed x a b :
    keeps M x -> In a (agents M) -> In b (agents M) -> entitlement M b = entitlement M a ->
    0 <= slack (relaxed M) x a b.
  Proof.
    intros Hx Ha Hb E. destruct (Nat.eq_dec a b) as [<-|Hab]; [unfold slack, gap; lia|].
    apply relaxed_slack; trivial. destruct (forgiven_spec a b) as (? & Htop & _).
    destruct (fair_up_to_one M x HM (keeps_counts M x Hx) a b) as [Hc | (? & i & Hi & Hc)];
      [now apply Hx | ..]; revert Hc; apply content_mono; trivial.
    apply Htop; unfold has in Hi; tauto.
  Qed.

  Theorem short_certificate_sound c :
    check_short (relaxed M) c = true -> equally_entitled M (named_in c) = true -> impossible M.
  Proof.
    intros [Hagents H]%short_refutes Hequal x Hx. apply (H x). intros a b Ha Hb.
    apply keeps_relaxed; [trivial | now apply Hagents .. |].
    destruct (named_in c) as [|first rest]; [easy|]. simpl in Hequal.
    rewrite forallb_forall in Hequal. destruct Ha as [<-|Ha%Hequal], Hb as [<-|Hb%Hequal]; lia.
  Qed.

  Theorem refutation_sound c : certificate_fault M c = None -> impossible M.
  Proof.
    destruct c; [..|now apply proof_sound];
      intros []%need_passes%andb_true_iff; eauto using short_certificate_sound.
  Qed.
End Relaxed.

Lemma below_sound M s steps :
  sane M -> proof_fault (below M s) steps = None -> forall x, keeps M x -> s <= amount M x.
Proof.
  unfold below, amount. intros HM H x []. apply Z.nlt_ge. intros Hsmall.
  destruct (priced M); (apply proof_sound in H; [|apply sane_revised, HM; trivial]);
    apply (H x); split; trivial; now apply Z.lt_le_pred in Hsmall.
Qed.

(** [enough s] says that nothing below s will do. *)
Definition least_holds {E} (require_minimal : bool) (lowest own : Z) (enough : Z -> Prop)
                       (claim : least_claim E) : Prop :=
  match claim with
  | NoSizeClaim => require_minimal = false
  | Minimality s _ => s = own /\ enough s
  | LowerBound s _ => require_minimal = false /\ lowest <= s < own /\ enough s
  end.

Lemma at_part_passes p found : at_part p found = None <-> found = None.
Proof. now destruct found. Qed.

Lemma least_fault_sound {E} p q flag lowest own refute (enough : Z -> Prop)
                        (claim : least_claim E) :
  (forall s proof, Z.min lowest own <= s -> refute s proof = None -> enough s) ->
  least_fault p q flag lowest own refute claim = None -> least_holds flag lowest own enough claim.
Proof.
  intros H. destruct claim as [|s proof|s proof]; cbn [least_fault least_holds];
    repeat rewrite ?both_pass, ?at_part_passes, ?need_passes; rewrite ?negb_true_iff; trivial.
  - intros []. split; [|apply (H s proof)]; trivial; lia.
  - intros (? & ? & ?). repeat split; [..|apply (H s proof)]; trivial; lia.
Qed.

Definition describes (t : table) (x : extension) : Prop := forall a r, x a r = extension_of t a r.

Definition answer_holds (M : model) (require_minimal : bool) (ans : answer) : Prop :=
  match ans with
  | Feasible t claim =>
      forall x, describes t x ->
      keeps M x /\
      least_holds require_minimal 0 (amount M x)
                  (fun s => forall y, keeps M y -> s <= amount M y) claim
  | Infeasible _ => impossible M
  | Closest _ t per_unit n claim =>
      impossible M /\ 0 < n /\
      (forall x, describes t x -> keeps (with_tolerance M (n # per_unit)) x) /\
      least_holds require_minimal 1 n
                  (fun s => impossible (with_tolerance M (s - 1 # per_unit))) claim
  | Unknown => False
  end.

Theorem answer_sound M flag ans :
  sane M -> answer_fault M flag ans = None -> answer_holds M flag ans.
Proof.
  intros HM. destruct ans as [t claim|c|c t per_unit n claim|]; [..|easy];
    cbn [answer_fault answer_holds]; rewrite ?both_pass, !at_part_passes.
  - intros [H Hclaim] x Hx. apply (extension_exact M t x HM Hx) in H as [Ht H]. split; trivial.
    rewrite (table_amount_spec M t x Ht Hx) in Hclaim. revert Hclaim. apply least_fault_sound.
    intros s steps _. now apply below_sound.
  - now apply refutation_sound.
  - intros (Hc%refutation_sound & Hn%need_passes%Z.ltb_lt & Ht & Hclaim); trivial.
    split; [|split; [|split]]; trivial.
    + intros x Hx. apply (extension_exact _ t x) in Ht; [easy | | easy].
      apply sane_revised; simpl; trivial; lia.
    + revert Hclaim. apply least_fault_sound. intros s proof Hs. apply refutation_sound.
      apply sane_revised; simpl; trivial; lia.
Qed.
