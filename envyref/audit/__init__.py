"""Judges other implementations against certified answers. See docs/auditing.md."""

from envyref.audit._audit import audit
from envyref.audit._finding import Finding, Report
from envyref.audit._judge import judge
from envyref.audit.claims._fairpyx import fairpyx_allocator

__all__ = ["Finding", "Report", "audit", "fairpyx_allocator", "judge"]
