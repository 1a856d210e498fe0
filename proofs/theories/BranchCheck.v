(** The steps of a branch proof, in the order of docs/formats.md. *)

From Envy Require Export Branch.

(** An open split: the branch just before it, and the row of its second case. *)
Record open_split := { before : branch; second_case : row }.

(** What a step does: add a row to a branch, with these splits open afterwards; or end the proof. *)
Inductive progress := Proceed (r : row) (onto : branch) (open : list open_split) | Complete.

(** A sum of rows in progress. *)
Definition partial_sum := (pile * Z)%type.

Section Steps.
  Variables (M : model) (F : facts) (allowed : quota).

  (** Finds the cited rows, and their bulk and work, before anything is multiplied. *)
  Fixpoint cite (b : branch) (rows : citations) (found : list (Z * row)) (weight longest spare : Z)
    : metered (list (Z * row)) :=
    match rows with
    | [] =>
        if most_weight allowed <? longest * Z.min (variable_count allowed) weight
        then Stop TooManyCoefficients
        else if spare <? 0 then Stop TooMuchWork else Done found spare
    | (number, m) :: rest =>
        match (if m <? 0 then None else get (live b) number) with
        | Some (r, w) =>
            let k := length_of m in
            cite b rest ((m, r) :: found) (weight + w) (Z.max longest k) (spare - k * w)
        | None => Stop StepFails
        end
    end.

  Fixpoint add_rows (rows : list (Z * row)) (p : pile) (d : Z) : partial_sum :=
    match rows with
    | [] => (p, d)
    | (m, r) :: rest => add_rows rest (push (scale m (terms r)) p) (d + m * at_least r)
    end.

  Definition sum_of (b : branch) (rows : citations) (spare : Z) : metered partial_sum :=
    let! found, spare := cite b rows [] 0 0 spare in Done (add_rows found [] 0) spare.

  (** Adds multiples of the rows sign · x >= sign · bound. *)
  Fixpoint add_bounds (sign : Z) (bound : Z -> option Z) (entries : table)
                      (loose : form) (p : pile) (d spare : Z) : metered partial_sum :=
    match entries with
    | [] => Done (push_terms loose [] p, d) spare
    | (a, r, m) :: rest =>
        let v := number_of M a r in
        match (if is_agent M a && is_good M r && (0 <=? m) then bound v else None) with
        | Some n =>
            let c := sign * m in
            let spare := spare - length_of m * length_of n in
            if spare <? 0 then Stop TooMuchWork
            else add_bounds sign bound rest ((v, c) :: loose) p (d + c * n) spare
        | None => Stop StepFails
        end
    end.

  Definition derived_row (b : branch) (rows : citations) (lower upper : table) (spare : Z)
    : metered row :=
    let! (p, d), spare := sum_of b rows spare in
    let! (p, d), spare := add_bounds 1 (fun v => Some (lower_of b v)) lower [] p d spare in
    let! (p, d), spare := add_bounds (-1) (upper_of F b) upper [] p d spare in
    let t := collapse p in
    let (weight, longest) := measure t (length_of d) 1 in
    let spare := spare - weight * longest in
    if spare <? 0 then Stop TooMuchWork else Done (round_row {| terms := t; at_least := d |}) spare.

  Definition closes (b : branch) (rows : citations) (spare : Z) : metered unit :=
    let! (p, d), spare := sum_of b rows spare in
    let! top, spare := largest F b (collapse p) 0 spare in
    if top <? d then Done tt spare else Stop StepFails.

  Definition form_of (t : table) : form :=
    normalize (map (fun '(a, r, c) => (number_of M a r, c)) t).

  Definition surely_given (b : branch) (a : agent) (i : item) : bool :=
    is_good M i && (1 <=? lower_of b (number_of M a i)).

  Definition take_step (b : branch) (open : list open_split) (s : step) (spare : Z)
    : metered progress :=
    let add (result : option row) :=
      match result with Some r => Done (Proceed r b open) spare | None => Stop StepFails end in
    match s with
    | Envy a a' => add (plain_row M F a a')
    | EnvyCap a a' cap => add (capped_row M F a a' cap)
    | EnvyRelief a a' relief => add (relief_row M F a a' relief)
    | EnvyWithout a a' i => add (without_row M F a a' i (surely_given b a' i))
    | EnvyWithoutOwn a a' i => add (without_own_row M F a a' i (surely_given b a i))
    | Supply _ | HandOut _ | Funds _ | Budget | Spend | Limit _ _ _ | Needs _ | TotalValue =>
        add (condition_row M F s)
    | Derive rows lower upper =>
        let! r, spare := derived_row b rows lower upper spare in Done (Proceed r b open) spare
    | Split t k =>
        if over_variables M t then
          let side := form_of t in
          let later := {| before := b; second_case := {| terms := side; at_least := k + 1 |} |} in
          Done (Proceed {| terms := scale (-1) side; at_least := - k |} b (later :: open)) spare
        else Stop StepFails
    | Close rows =>
        let! _, spare := closes b rows spare in
        Done match open with
             | [] => Complete
             | latest :: rest => Proceed (second_case latest) (before latest) rest
             end spare
    end.

  Fixpoint run (number : Z) (b : branch) (open : list open_split) (steps : list step) (spare : Z)
    : option fault :=
    match steps with
    | [] => Some Unfinished
    | s :: rest =>
        match take_step b open s spare with
        | Done (Proceed r onto open') spare =>
            let k := length_of (at_least r) in
            let (weight, longest) := measure (terms r) k k in
            let b' := establish F number r weight onto in
            if longest_number <? longest then Some (NumberTooLong number)
            else if most_weight allowed <? live_weight b' then Some (TooManyCoefficients number)
            else if spare <? weight then Some (TooMuchWork number)
            else run (number + 1) b' open' rest (spare - weight)
        | Done Complete _ => match rest with [] => None | _ => Some (StepFails number) end
        | Stop why => Some (why number)
        end
    end.
End Steps.

Definition proof_fault (M : model) (steps : list step) : option fault :=
  let allowed := quota_of M steps in run M (facts_of M) allowed 0 root [] steps (most_work allowed).
