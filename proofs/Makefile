# Needs Debian's coq (8.16) and libzarith-ocaml-dev. `compare` needs envyref installed for PYTHON.
PYTHON ?= python3

THEORIES := $(wildcard theories/*.v)
COMPILED := $(THEORIES:.v=.vo)
FRONT_END := text.ml json.ml shape.ml read_instance.ml read_answer.ml verdict.ml main.ml
OCAMLOPT := ocamlfind ocamlopt -package zarith -inline 100

.PHONY: all compare clean
.DELETE_ON_ERROR:

all: _build/closed _build/checker

compare: all
	$(PYTHON) -m compare

clean:
	rm -rf _build theories/*.vo theories/*.vok theories/*.vos theories/.*.aux .*.cache

%.vo: %.v
	coqc -q -noglob -Q theories Envy $<

_build/closed: $(COMPILED) theorems.txt assumptions.sh
	./assumptions.sh
	touch $@

_build/proved.ml: extracted/Extract.v theories/Verify.vo
	cp $< _build/
	cd _build && coqc -q -noglob -Q ../theories Envy Extract.v

_build/checker: _build/proved.ml $(addprefix extracted/,$(FRONT_END))
	cp extracted/*.ml _build/
	cd _build && $(OCAMLOPT) -w -a -c proved.mli proved.ml
	cd _build && $(OCAMLOPT) -warn-error +a -linkpkg proved.cmx $(FRONT_END) -o checker

_build/dependencies: $(THEORIES)
	mkdir -p _build
	coqdep -Q theories Envy $(THEORIES) > $@

ifneq ($(MAKECMDGOALS),clean)
include _build/dependencies
endif
