# Needs Debian's coq (8.16) and libzarith-ocaml-dev. `generate` and `compare` also need nodejs, and
# envyref installed for PYTHON; `compare` its test extra, chromium and chromium-driver.
PYTHON ?= python3

THEORIES := $(wildcard theories/*.v)
COMPILED := $(THEORIES:.v=.vo)
FRONT_END := text.ml json.ml shape.ml read_instance.ml read_answer.ml verdict.ml main.ml
EXTRACTIONS := _build/translate/Extract.vo _build/translate/Probe.vo
OCAMLOPT := ocamlfind ocamlopt -package zarith -inline 100

.PHONY: all generate up-to-date compare clean
.DELETE_ON_ERROR:

all: _build/closed _build/checker

generate: $(EXTRACTIONS)
	$(PYTHON) -m translate _build/translate
	$(PYTHON) -m envyref check-page -o ../docs/check.html

up-to-date: $(EXTRACTIONS)
	$(PYTHON) -m translate _build/translate --check
	$(PYTHON) -m envyref check-page -o - | cmp - ../docs/check.html

compare: all up-to-date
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

_build/translate/%.vo: translate/%.v
	mkdir -p $(@D)
	cp $< $(@D)/
	cd $(@D) && coqc -q -noglob -Q ../../theories Envy -Q . Translate $*.v

_build/translate/Native.vo: theories/Maps.vo
_build/translate/Probe.vo: _build/translate/Native.vo
_build/translate/Extract.vo: _build/translate/Native.vo theories/Verify.vo

_build/dependencies: $(THEORIES)
	mkdir -p _build
	coqdep -Q theories Envy $(THEORIES) > $@

ifneq ($(MAKECMDGOALS),clean)
include _build/dependencies
endif
