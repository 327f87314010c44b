note
	model: x
class PT
create make, make_pos, make_from, make_steal
feature
	x: INTEGER

	make (k: INTEGER)
		do
		ensure
			x = k
		end

	make_pos
		do
		ensure
			x > 0
		end

	make_from (o: PT)
		do
		ensure
			x = o.x; o.x = old o.x
		end

	make_steal (o: PT)
		do
		ensure
			x = old o.x; o.x = 0
		end
end
