note
	model: n, p
class SHOP

feature
	n: INTEGER
	p: detachable PT

	c1
		do
		ensure
			n = (create {PT}.make (3)).x
		end

	c2
		do
		ensure
			n = (create {PT}.make_pos).x
		end

	c3
		do
		ensure
			p = create {PT}.make (1)
		end

	c4 (q: PT)
		require
			q.x = 2
		do
		ensure
			n = (create {PT}.make_from (q)).x
		end

	c5 (q: PT)
		require
			q.x = 2
		do
		ensure
			n = (create {PT}.make_steal (q)).x
		end

	c6
		do
		ensure
			n = (old create {PT}.make (3)).x
		end

	c7
		do
		ensure
			p ~ create {PT}.make (1)
		end
end
