note model: leaf, n
class KEEPER feature
leaf: detachable LEAF
n: INTEGER
renew require attached leaf do create leaf ensure attached leaf as l and then l.k = 0 end
renew2 require attached leaf do create leaf ensure attached leaf as l implies l.k = 0 end
renew3 require attached leaf do create leaf ensure attached leaf as l and then (l.k = 0 and l /= Void) end
end
