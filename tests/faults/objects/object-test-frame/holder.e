note model: leaf, n
class HOLDER feature
leaf: detachable LEAF
n: INTEGER
ensure_leaf do create leaf ensure attached leaf end
ensure_leaf2 do create leaf ensure attached leaf as l and then l.k = 0 end
ensure_leaf3 do create leaf ensure leaf /= Void and then attached leaf as l and then l.k = 0 end
install (x: attached LEAF) do leaf := x ensure attached leaf as l and then l = x end
install2 (x: attached LEAF) do leaf := x ensure attached leaf as l and then l.k = old x.k end
num do n := 3 ensure attached n as m and then m = 3 end
lazy: attached LEAF do if attached leaf as l then Result := l else create Result; leaf := Result end ensure leaf = Result end
end
