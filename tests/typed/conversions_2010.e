class OLD_CONVERSIONS

feature

	models (n: INTEGER; finite: MML_FINITE_SET [INTEGER])
		local
			bits: MML_BIT_VECTOR
			set: MML_SET [INTEGER]
		do
			bits := 5
			set := agent finite.has
		end

end
