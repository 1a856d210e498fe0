(** The check of a whole answer. *)

From Envy Require Export ShortCheck BranchCheck.

Section Relaxed.
  Variable M : model.

  (** The most that the notion takes off a bundle of these items and one worth [floor]. *)
  Definition most_forgiven (a : agent) (items : list item) (floor : Z) : Z :=
    match fairness M with
    | EF => 0
    | _ => let v := value M a in fold_left (fun n i => Z.max n (v i)) items floor
    end.

  (** The paper's problem with the lowered gaps of docs/formats.md: the same goods, unlimited, and
      one made-up item for each agent. Adding [best a] to all keeps its values non-negative. *)
  Definition relaxed : instance :=
    let best := cached (fun a => most_forgiven a (goods M) 0) in
    {| agent_count := agent_count M; good_count := good_count M;
       value := fun a i =>
         if is_good M i then value M a i
         else let b := (i - good_count M)%nat in
              held M a b + best a
              + if (a =? b)%nat then allowance M a 1 else - most_forgiven a (initial M b) (best a);
       initial := fun b => [(good_count M + b)%nat];
       supply := fun _ => None; budget := None |}.

  Definition equally_entitled (group : list agent) : bool :=
    match group with
    | [] => true
    | a :: rest => forallb (fun b => entitlement M b =? entitlement M a) rest
    end.
End Relaxed.

Definition certificate_fault (M : model) (c : certificate) : option fault :=
  match c with
  | BranchProof steps => proof_fault M steps
  | _ => need check_short (relaxed M) c && equally_entitled M (named_in c) else DoesNotHold
  end.

Definition at_part (p : part) (found : option fault) : option (part * fault) :=
  let? f := found in Some (p, f).

(** A claim that nothing below s will do, beside a plan that takes [own]. *)
Definition least_fault {E} (minimality lower_bound : part) (require_minimal : bool)
    (lowest own : Z) (refute_below : Z -> E -> option fault) (claim : least_claim E) :=
  match claim with
  | NoSizeClaim => at_part minimality (need negb require_minimal else NoMinimality)
  | Minimality s proof =>
      at_part minimality (need s =? own else WrongAmount ;; refute_below s proof)
  | LowerBound s proof =>
      at_part minimality (need negb require_minimal else NoMinimality) ;;
      at_part lower_bound (need (lowest <=? s) && (s <? own) else WrongAmount ;;
                           refute_below s proof)
  end.

Definition answer_fault (M : model) (require_minimal : bool) (ans : answer)
  : option (part * fault) :=
  match ans with
  | Feasible t claim =>
      at_part InExtension (extension_fault M t) ;;
      least_fault InMinimality InLowerBound require_minimal 0 (table_amount M t)
                  (fun s => proof_fault (below M s)) claim
  | Infeasible c => at_part InCertificate (certificate_fault M c)
  | Closest c t per_unit n claim =>
      at_part InCertificate (certificate_fault M c) ;;
      at_part InClosest (need 0 <? n else NotPositive) ;;
      at_part InClosestExtension (extension_fault (with_tolerance M (n # per_unit)) t) ;;
      least_fault InClosestMinimality InClosestLowerBound require_minimal 1 n
                  (fun s => certificate_fault (with_tolerance M (s - 1 # per_unit))) claim
  | Unknown => Some (InAnswer, StatusUnknown)
  end.
