# The controller must overwrite X-Forwarded-For. It needs no sticky sessions.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: gusset
spec:
  tls:
    - hosts: [gusset.example.edu]
      secretName: gusset-tls
  rules:
    - host: gusset.example.edu
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: gusset
                port:
                  name: http
