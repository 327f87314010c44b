note
	model: n
class SCHOOL

feature
	n: INTEGER

	e1 (o: OWNER)
		do
		ensure
			n = (old create {KID}.make (o)).id
		end

	e2 (o: OWNER)
		require
			(create {KID}.make (o)).id >= 0
		do
		ensure
			n = 1
		end

	e3 (o: OWNER)
		do
		ensure
			n = (create {KID}.make_kept (o)).id
		end

	e4
		do
		ensure
			n = (create {KID}.make_default).id
		end

	e5 (o: OWNER): KID
		do create Result.make (o)
		ensure
			Result ~ create {KID}.make (o)
		end
end
