-- Classes whose names start with `MML_` are not audited.

deferred class MML_HELPER

feature

	size: INTEGER -- expect: absent
		deferred
		end

end

deferred class A

feature

	size: INTEGER -- expect: incomplete, sound, feasible
		deferred
		end

end
