-- Hidden entries and `EIFGENs` are skipped.

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	-- expect GENERATED.n: absent

	-- expect HIDDEN.n: absent

end
