apiVersion: v1
kind: Service
metadata:
  name: gusset
spec:
  selector:
    app.kubernetes.io/name: gusset
  ports:
    - name: http
      port: 80
      targetPort: http
