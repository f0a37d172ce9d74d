"""Three-dimensional frames: static, modal and pushover analysis, in kN and m.

Every deformation (of a member, a link, a soil spring) is a row of one matrix B over the
displacements, so that resisting forces are Bᵀq and the stiffness is BᵀkB.
"""
